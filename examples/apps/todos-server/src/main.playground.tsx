import { bootstrap } from '@apps/todos/bootstrap';
import { errorObserver } from '@apps/todos/observers';
import { replaceMessages } from '@apps/todos/replace-messages';
import { sampleTodos } from '@apps/todos/sample-todos';
import { HttpTodosApi } from '@data/todos-http';
import { createTodosServer, MemoryTodoStore } from '@data/todos-server';
import { createMemoryRouter } from 'react-router';
import { serverMessages } from './server-messages';
import { NetworkCubit } from './simulation/network-cubit';
import { NetworkPanel } from './simulation/network-panel';
import { otherUser } from './simulation/other-user';
import { simulatedFetch } from './simulation/simulated-fetch';

// #region in-page
// The real server's handlers answer `fetch` here, from memory.
const server = createTodosServer(new MemoryTodoStore(sampleTodos));
const network = new NetworkCubit();
globalThis.fetch = simulatedFetch(server, network);
// #endregion

replaceMessages(serverMessages);

bootstrap({
  api: new HttpTodosApi({ url: '/api/todos' }),
  createRouter: createMemoryRouter,
  observer: errorObserver,
  banner: <NetworkPanel network={network} otherUser={otherUser(server)} />,
});
