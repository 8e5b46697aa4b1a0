import type { AnyBloc } from './bloc-types.js';
import { reportError } from './observer.js';

export type Listener<Value> = (value: Value, previous: Value) => void;

interface Entry<Value> {
  /** Gone once it has left. */
  listener: Listener<Value> | undefined;
  /** The list's `version` on joining: a listener hears only of later values. */
  readonly since: number;
  onEnd: (() => void) | undefined;
}

/** Joining and leaving take constant time on average, and both are safe during `notify`. */
export class Listeners<Value> {
  /** How many values there have been. */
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
      // Into a new array, so that a `notify` in the middle of the old one can go on.
      if (--this.size * 2 < this.#entries.length) {
        this.#entries = this.#entries.filter((each) => each.listener);
      }
    };
  }

  notify(bloc: AnyBloc, value: Value, previous: Value, version = ++this.version): void {
    const entries = this.#entries;
    // Not `for…of`, whose code is too long for the engine to inline here.
    for (let index = 0; index < entries.length; index++) {
      const { listener, since } = entries[index]!;
      try {
        if (since < version) listener?.(value, previous);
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
