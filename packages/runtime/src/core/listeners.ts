import { Observable } from 'rxjs';
import type { AnyBloc } from './bloc-types.js';
import { reportError, reportRejection } from './errors.js';

export type Listener<Value> = (value: Value, previous: Value) => unknown;

interface Entry<Value> {
  /** Undefined once it has unsubscribed. */
  next: Listener<Value> | undefined;
  /** The list's `version` when it subscribed. A listener gets only later values. */
  readonly version: number;
  onEnd: (() => void) | undefined;
}

/** A list of listeners. Adding and removing take amortized constant time, and are safe in `notify`. */
export class Listeners<Value> {
  /** Counts the values so far. */
  version = 0;
  size = 0;
  #entries: Entry<Value>[] = [];

  add(listener: Listener<Value>, onEnd?: () => void): () => void {
    const entry: Entry<Value> = { next: listener, version: this.version, onEnd };
    this.#entries.push(entry);
    this.size++;
    return () => {
      if (!entry.next) return;
      entry.next = entry.onEnd = undefined;
      // A new array, so that a `notify` that is looping over the old one can go on.
      if (--this.size * 2 < this.#entries.length) {
        this.#entries = this.#entries.filter((each) => each.next);
      }
    };
  }

  notify(bloc: AnyBloc, value: Value, previous: Value, version = ++this.version): void {
    const entries = this.#entries;
    // Not `for…of`, whose bytecode is too long for V8 to inline this method.
    for (let index = 0; index < entries.length; index++) {
      const { next, version: since } = entries[index]!;
      try {
        if (since < version) reportRejection(bloc, next?.(value, previous));
      } catch (error) {
        reportError(bloc, error);
      }
    }
  }

  end(): void {
    for (const entry of this.#entries) entry.onEnd?.();
    this.#entries = [];
  }
}

/** A list of listeners as an Observable, which completes when the bloc closes. */
export function toObservable<Value>(
  store: Pick<AnyBloc, 'isClosed'>,
  source: { add(next: (value: Value) => void, end: () => void): () => void },
): Observable<Value> {
  return new Observable((subscriber) => {
    const end = (): void => subscriber.complete();
    return store.isClosed ? end() : source.add((value) => subscriber.next(value), end);
  });
}
