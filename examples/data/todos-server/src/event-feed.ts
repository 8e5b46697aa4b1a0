import {
  HEARTBEAT_MS,
  PROTOCOL_VERSION,
  type ServerEvent,
  type Snapshot,
  type Update,
} from '@data/todos-http/protocol';
import type { SSEStreamingApi } from 'hono/streaming';
import type { TodoStore } from './todo-store';

/** A client that falls further behind than this gets a new snapshot instead. */
const KEPT_UPDATES = 50;

export function readSnapshot(store: TodoStore): Snapshot {
  return store.read(() => ({
    type: 'snapshot',
    version: PROTOCOL_VERSION,
    revision: store.revision(),
    todos: [...store.list()],
  }));
}

/** Sends the list and its updates to every open stream, each at its own pace. */
export class EventFeed {
  isClosed = false;

  private readonly store: TodoStore;
  private readonly recent = new Map<number, Update>();
  /** Each open stream, with the function that ends its wait. */
  private readonly streams = new Map<SSEStreamingApi, () => void>();

  constructor(store: TodoStore) {
    this.store = store;
  }

  get streamCount(): number {
    return this.streams.size;
  }

  publish(update: Update): void {
    this.recent.set(update.revision, update);
    for (const revision of this.recent.keys()) {
      if (this.recent.size > KEPT_UPDATES) this.recent.delete(revision);
    }
    for (const wake of this.streams.values()) wake();
  }

  /** Writes to the stream until it is aborted. */
  async serve(stream: SSEStreamingApi): Promise<void> {
    this.streams.set(stream, () => {});
    stream.onAbort(() => this.streams.get(stream)?.());
    try {
      let sentRevision: number | undefined;
      while (!stream.aborted) {
        const event = this.eventAfter(sentRevision);
        if (event) {
          await stream.writeSSE({ data: JSON.stringify(event) });
          sentRevision = event.revision;
        } else if ((await this.wait(stream)) === 'idle') {
          await stream.write(': heartbeat\n\n');
        }
      }
    } finally {
      this.streams.delete(stream);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const stream of this.streams.keys()) stream.abort();
  }

  private eventAfter(revision: number | undefined): ServerEvent | undefined {
    if (revision === undefined) return readSnapshot(this.store);
    if (revision === this.store.revision()) return undefined;
    // The update is missing if the client is slow, or another process wrote it.
    return this.recent.get(revision + 1) ?? readSnapshot(this.store);
  }

  private wait(stream: SSEStreamingApi): Promise<'woken' | 'idle'> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve('idle'), HEARTBEAT_MS);
      this.streams.set(stream, () => {
        clearTimeout(timer);
        resolve('woken');
      });
    });
  }
}
