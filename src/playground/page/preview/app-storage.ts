import { Cubit } from '@de-comp/runtime';
import { CappedStorage } from '../../protocol/capped-storage.ts';
import type { StorageChange } from '../../protocol/messages.ts';
import { PageStorage } from '../files/page-storage.ts';

/**
 * The page's copy of an example's `localStorage`. Each item has a key of its own, with the
 * format's version in the prefix, so two tabs never overwrite each other's items.
 * The state says whether there are any.
 */
export class AppStorage extends Cubit<boolean> {
  // The cap is applied again here: the frame's word is not to be trusted.
  readonly #items = new CappedStorage();
  readonly #saved: PageStorage | undefined;

  /** Without an `id`, the items last as long as the page. */
  constructor(id: string | undefined) {
    super(false);
    this.#saved = id === undefined ? undefined : new PageStorage(`storage:1:${id}`);
    for (const key of this.#saved?.keys() ?? []) {
      this.#items.put(key, this.#saved?.read(key) ?? null);
    }
    this.emit(this.#items.length > 0);
  }

  entries(): StorageChange[] {
    return this.#items.keys().map((key) => [key, this.#items.getItem(key)]);
  }

  /** Returns false if the browser refused to save some of it. */
  apply(changes: StorageChange[]): boolean {
    let saved = true;
    for (const [key, value] of changes) {
      if (this.#items.put(key, value) && this.#saved?.write(key, value) === false) saved = false;
    }
    this.emit(this.#items.length > 0);
    return saved;
  }

  clear(): void {
    this.apply(this.#items.keys().map((key) => [key, null]));
  }

  /** Hears what the same example stores elsewhere. */
  watch(listener: (change: StorageChange) => void, signal: AbortSignal): void {
    this.#saved?.watch((key, value) => {
      if (this.#items.put(key, value)) listener([key, value]);
      this.emit(this.#items.length > 0);
    }, signal);
  }
}
