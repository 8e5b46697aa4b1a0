import { limits } from '../protocol/limits.ts';
import type { Post } from '../protocol/messages.ts';
import type { Emit } from './compiler/compile-script.ts';

/** What only the page can do: download a file, and run TypeScript. Null answers a failure. */
export class PageRequests {
  readonly #post: Post;
  /** By a file's name, or by the number of an `emit`. */
  readonly #waiting = new Map<string | number, (answer: never) => void>();
  #lastId = 0;

  constructor(post: Post) {
    this.#post = post;
  }

  readonly fetch = (file: string): Promise<string | null> =>
    new Promise((resolve) => {
      this.#waiting.set(file, resolve);
      this.#post({ type: 'fetch', file });
    });

  readonly emit: Emit = (path, source) =>
    new Promise((resolve) => {
      if (source.length > limits.linkBytes) return resolve(null);
      this.#waiting.set(++this.#lastId, resolve);
      this.#post({ type: 'emit', id: this.#lastId, path, source });
    });

  receive(id: string | number, answer: unknown): void {
    this.#waiting.get(id)?.(answer as never);
    this.#waiting.delete(id);
  }

  /** Stops waiting, so that a newer edit is not held up while TypeScript downloads. */
  cancelEmits(): void {
    for (const id of this.#waiting.keys()) if (typeof id === 'number') this.receive(id, null);
  }
}
