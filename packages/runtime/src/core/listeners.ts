import type { AnyBloc } from './bloc-types.js';
import { catchRejection, reportError } from './errors.js';

export type Listener<Value> = (value: Value, previous: Value) => unknown;

interface Entry<Value> {
  /** Undefined once it has unsubscribed. */
  listener: Listener<Value> | undefined;
  /** The list's `version` when it subscribed. A listener gets only later values. */
  readonly since: number;
  onEnd: (() => void) | undefined;
}

function reportRejection(bloc: AnyBloc, result: unknown): void {
  catchRejection(result, (error) => reportError(bloc, error));
}

/** A list of listeners. Adding and removing take amortized constant time, and are safe in `notify`. */
export class Listeners<Value> {
  /** Counts the values so far. */
  version = 0;
  size = 0;
  #entries: Entry<Value>[] = [];

  add(listener: Listener<Value>, onEnd?: () => void): () => void {
    const entry: Entry<Value> = { listener, since: this.version, onEnd };
    this.#entries.push(entry);
    this.size++;
    return () => {
      if (!entry.listener) return;
      entry.listener = entry.onEnd = undefined;
      // A new array, so that a `notify` that is looping over the old one can go on.
      if (--this.size * 2 < this.#entries.length) {
        this.#entries = this.#entries.filter((each) => each.listener);
      }
    };
  }

  notify(bloc: AnyBloc, value: Value, previous: Value, version = ++this.version): void {
    const entries = this.#entries;
    // Not `for…of`, whose bytecode is too long for V8 to inline this method.
    for (let index = 0; index < entries.length; index++) {
      const { listener, since } = entries[index]!;
      try {
        const result = since < version && listener?.(value, previous);
        if (typeof result === 'object') reportRejection(bloc, result);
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
