import type { AnyBloc } from './bloc-types.js';
import { reportError } from './observer.js';

export type Listener<Value> = (value: Value, previous: Value) => void;

interface Link<Value> {
  listener: Listener<Value> | undefined;
  /** The list's `version` on joining: a listener hears only of later values. */
  readonly since: number;
  next: Link<Value> | undefined;
  previous: Link<Value> | undefined;
  onEnd: (() => void) | undefined;
}

/** A linked list: joining and leaving take constant time, and both are safe during `notify`. */
export class Listeners<Value> {
  /** How many values there have been. */
  version = 0;
  first: Link<Value> | undefined;
  #last: Link<Value> | undefined;

  add(listener: Listener<Value>, onEnd?: () => void): () => void {
    const previous = this.#last;
    const link: Link<Value> = { listener, since: this.version, next: undefined, previous, onEnd };
    if (previous) previous.next = link;
    else this.first = link;
    this.#last = link;
    return () => {
      if (!link.listener) return;
      // The link keeps its `next`, so that a `notify` standing on it can go on.
      const { previous, next } = link;
      link.listener = link.onEnd = link.previous = undefined;
      if (previous) previous.next = next;
      else this.first = next;
      if (next) next.previous = previous;
      else this.#last = previous;
    };
  }

  notify(bloc: AnyBloc, value: Value, previous: Value, version = ++this.version): void {
    for (let link = this.first; link && link.since < version; link = link.next) {
      const { listener } = link;
      try {
        listener?.(value, previous);
      } catch (error) {
        reportError(bloc, error);
      }
    }
  }

  end(): void {
    for (let link = this.first; link; link = link.next) link.onEnd?.();
    this.first = this.#last = undefined;
  }
}
