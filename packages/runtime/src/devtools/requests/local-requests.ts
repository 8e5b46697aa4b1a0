// Apart from the log, so that an app which never calls `recordRequests` does not load it.
import type { RequestsSource } from './request.js';

type Log = Omit<RequestsSource, 'subscribe'>;

const listeners = new Set<() => void>();
let log: Log | undefined;

/** The requests of this page. */
export const localRequests: RequestsSource = {
  getState: () => log?.getState(),
  send: (command) => log?.send(command),
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

/** Returns the function by which the log announces a change. */
export function setLocalLog(next: Log): () => void {
  log = next;
  return () => listeners.forEach((listener) => listener());
}
