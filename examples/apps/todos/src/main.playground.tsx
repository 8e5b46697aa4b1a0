import { BrowserStorageTodosApi } from '@data/todos-storage';
import { createMemoryRouter } from 'react-router';
import { bootstrap } from './bootstrap';
import { recordTodos } from './devtools';
import { errorObserver } from './observers';
import { sampleTodos } from './sample-todos';

const api = new BrowserStorageTodosApi('todos');

// Only on the first visit, so that deleted samples stay deleted.
if (localStorage.getItem('todos-sampled') === null) {
  localStorage.setItem('todos-sampled', '1');
  for (const todo of sampleTodos) void api.save(todo);
}

// The preview frame has no address, so its history lives in memory.
bootstrap({
  api,
  createRouter: createMemoryRouter,
  observer: errorObserver,
  wrapRepository: recordTodos,
});
