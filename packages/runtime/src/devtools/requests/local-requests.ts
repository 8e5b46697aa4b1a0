// Apart from the log, so that an app which never calls `recordRequests` does not load it.
import type { ReplyMode, RequestsSource } from './request.js';

type Log = Omit<RequestsSource, 'subscribe'>;

const listeners = new Set<() => void>();
let log: Log | undefined;
let keptMode: ReplyMode | undefined;

/** The requests of this page. */
export const localRequests: RequestsSource = {
  getState: () => log?.getState(),
  send(command) {
    if (command.type === 'setMode' && (!log || keptMode)) keptMode = command.mode;
    log?.send(command);
  },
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

/** The mode that a host set before the app first called `recordRequests`, as last changed. */
export function getKeptMode(): ReplyMode | undefined {
  return keptMode;
}
