import { BrowserStorageTodosApi } from '@data/todos-storage';
import { createHashRouter } from 'react-router';
import { bootstrap } from './bootstrap';
import { loggingObserver } from './observers';

// Staging: real storage, under a name that keeps it apart from production's todos.
bootstrap({
  api: new BrowserStorageTodosApi('todos-staging'),
  createRouter: createHashRouter,
  observer: loggingObserver,
});
