import { MemoryTodosApi } from '@data/todos-api';
import { BrowserStorageTodosApi } from '@data/todos-storage';
import { createMemoryRouter } from 'react-router';
import { bootstrap } from './bootstrap';
import { recordTodos } from './devtools';
import { errorObserver } from './observers';
import { sampleTodos } from './sample-todos';

// TODO: keep the todos in the browser.
const api = new MemoryTodosApi(sampleTodos);

// The preview frame has no address, so its history lives in memory.
bootstrap({
  api,
  createRouter: createMemoryRouter,
  observer: errorObserver,
  wrapRepository: recordTodos,
});
