import type { WriteResult } from '@data/todos-api';
import { failure, success } from '@de-comp/runtime';
import { firstValueFrom, takeUntil, type Observable } from 'rxjs';
import { isWorthRetrying, toFailure, type Connection } from './connection';
import { postChanges } from './post-changes';
import { limits, type Change, type ChangeResult } from './protocol';

export interface Outcome {
  readonly result: WriteResult;
  /** The revision that includes the change. Absent if it failed. */
  readonly revision?: number;
}

interface QueuedChange {
  readonly change: Change;
  resolve(outcome: Outcome): void;
}

/** In UTF-8, one character of a JavaScript string takes at most three bytes. */
const MAX_BATCH_CHARACTERS = limits.requestBytes / 3 - 2_000;

/** Sends changes in order, one request at a time. Those that wait share the next. */
export class ChangeQueue {
  private readonly connection: Connection;
  private readonly closed: Observable<unknown>;
  private readonly waiting: QueuedChange[] = [];
  private isSending = false;

  constructor(connection: Connection, closed: Observable<unknown>) {
    this.connection = connection;
    this.closed = closed;
  }

  send(change: Change): Promise<Outcome> {
    if (!this.isSending) {
      this.isSending = true;
      // Wait for the other changes of this tick, such as the rest of "Mark all".
      queueMicrotask(() => void this.flush());
    }
    return new Promise((resolve) => this.waiting.push({ change, resolve }));
  }

  private async flush(): Promise<void> {
    // Closing the page would drop these changes without a word.
    const warn = (event: Event): void => event.preventDefault();
    globalThis.addEventListener?.('beforeunload', warn);

    while (this.waiting.length > 0) {
      const batch = this.takeBatch();
      const changes = batch.map(({ change }) => change);
      try {
        const { revision, results } = await firstValueFrom(
          postChanges(this.connection, changes).pipe(takeUntil(this.closed)),
        );
        results.forEach((result, index) =>
          batch[index]?.resolve(toOutcome(result, revision)),
        );
      } catch (error) {
        // With no reply, a lost request cannot be told from one that was stored.
        const result: WriteResult = failure(
          isWorthRetrying(error)
            ? { type: 'outcomeUnknown', cause: error }
            : toFailure(error),
        );
        // Later changes fail too: they may build on these, and would wait as long.
        for (const { resolve } of [...batch, ...this.waiting.splice(0)]) {
          resolve({ result });
        }
      }
    }
    globalThis.removeEventListener?.('beforeunload', warn);
    this.isSending = false;
  }

  /** Takes as many changes as the server accepts in one request. */
  private takeBatch(): QueuedChange[] {
    let count = 0;
    let characters = 0;
    for (const { change } of this.waiting) {
      characters += JSON.stringify(change).length;
      if (count === limits.changesPerRequest || characters > MAX_BATCH_CHARACTERS)
        break;
      count++;
    }
    return this.waiting.splice(0, Math.max(count, 1));
  }
}

function toOutcome(result: ChangeResult, revision: number): Outcome {
  switch (result.type) {
    case 'done':
      return { result: success(undefined), revision };
    case 'listFull':
      return { result: failure({ type: 'storageFull' }) };
    case 'conflict':
      return { result: failure(result) };
  }
}
