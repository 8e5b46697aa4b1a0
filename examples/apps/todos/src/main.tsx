import { BrowserStorageTodosApi } from '@data/todos-storage';
import { createHashRouter } from 'react-router';
import { bootstrap } from './bootstrap';
import { errorObserver } from './observers';

// Production. Routes live in the hash, so a plain file host serves every deep link.
bootstrap({
  api: new BrowserStorageTodosApi('todos'),
  createRouter: createHashRouter,
  observer: errorObserver,
});
