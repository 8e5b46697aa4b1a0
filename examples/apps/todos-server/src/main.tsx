import { bootstrap } from '@apps/todos/bootstrap';
import { errorObserver } from '@apps/todos/observers';
import { replaceMessages } from '@apps/todos/replace-messages';
import { HttpTodosApi } from '@data/todos-http';
import { createHashRouter } from 'react-router';
import { serverMessages } from './server-messages';

// #region main
replaceMessages(serverMessages);

bootstrap({
  api: new HttpTodosApi({ url: '/api/todos', shareStream: true }),
  createRouter: createHashRouter,
  observer: errorObserver,
});
// #endregion
