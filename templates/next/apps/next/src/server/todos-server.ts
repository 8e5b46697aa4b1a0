import { createTodosServer, type TodosServer } from '@data/todos-server';
import { SqliteTodoStore } from '@data/todos-sqlite';

const STOP_TIMEOUT_MS = 3_000;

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

  // #region stop
  // Next.js exits once every connection has closed. An event stream never ends by itself, and a
  // browser may hold a spare connection open. Requests that still arrive need the database.
  function stop(): void {
    server.endStreams();
    setTimeout(() => process.exit(), STOP_TIMEOUT_MS).unref();
  }
  process.once('SIGINT', stop).once('SIGTERM', stop);
  process.once('exit', () => server.close());
  // #endregion
  return server;
}
