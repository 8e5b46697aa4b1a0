import type { Emitted } from '../../protocol/emitted.ts';
import { limits } from '../../protocol/limits.ts';
import type { Post } from '../../protocol/messages.ts';
import type { Emit } from '../compiler/compile-script.ts';

/** Has files compiled by the TypeScript that the page loads for its editor. */
export class Emitter {
  readonly #post: Post;
  readonly #waiting = new Map<number, (result: Emitted | null) => void>();
  #lastId = 0;

  constructor(post: Post) {
    this.#post = post;
  }

  readonly emit: Emit = (path, source) =>
    new Promise((resolve) => {
      if (source.length > limits.linkBytes) return resolve(null);
      this.#waiting.set(++this.#lastId, resolve);
      this.#post({ type: 'emit', id: this.#lastId, path, source });
    });

  receive(id: number, result: Emitted | null): void {
    this.#waiting.get(id)?.(result);
    this.#waiting.delete(id);
  }

  /** Stops waiting, so that a newer edit is not held up while TypeScript downloads. */
  cancel(): void {
    for (const id of this.#waiting.keys()) this.receive(id, null);
  }
}
