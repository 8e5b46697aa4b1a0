import { execFileSync } from 'node:child_process';
import type { BySize } from './todos.ts';

export interface ServerFigures {
  /** Adding the whole list, until the last write is acknowledged. */
  addAllMs: BySize;
  /** From subscribing until a new client has the whole list. */
  loadMs: BySize;
  /** One tick through the repository, until the server acknowledges it. */
  tickMs: BySize;
  /** The whole heap of the process that holds the clients. */
  clientHeapKb: BySize;
  /** The resident memory of the server's process. */
  serverMemoryKb: BySize;
  /** The database and its log. */
  diskKb: BySize;
}

/** Measures the HTTP client against the real server and SQLite, over loopback. */
export function benchServer(): ServerFigures {
  // The examples leave out file extensions, which Node alone cannot resolve.
  const args = ['--expose-gc', '--import', 'tsx', `${import.meta.dirname}/server-worker.ts`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}
