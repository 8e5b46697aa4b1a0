import { createTodosServer, type TodosServer } from '@data/todos-server';
import { SqliteTodoStore } from '@data/todos-sqlite';

// #region server
// Next.js may load a module once for each route, and again after an edit. All of them must share
// one server, or a change would not reach the streams that the others hold open.
const shared = globalThis as { todosServer?: TodosServer };

export function getTodosServer(): TodosServer {
  return (shared.todosServer ??= start());
}
// #endregion

function start(): TodosServer {
  const store = new SqliteTodoStore(process.env.TODOS_DATABASE || '.data/todos.db');
  const server = createTodosServer(store);
  // Next.js waits for open responses before it exits, and an event stream never ends by itself.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());
  return server;
}
