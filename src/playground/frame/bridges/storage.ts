import { CappedStorage } from '../../protocol/capped-storage.ts';
import { limits } from '../../protocol/limits.ts';
import type { Post, StorageChange } from '../../protocol/messages.ts';
import { adaptStorageClasses, asWebStorage } from './web-storage.ts';

type Areas = Record<'localStorage' | 'sessionStorage', Storage>;

function createAreas(local: CappedStorage): Areas {
  return { localStorage: asWebStorage(local), sessionStorage: asWebStorage(new CappedStorage()) };
}

/** Replaces Web Storage, which throws in a frame with no origin. The page saves `localStorage`. */
export class StorageBridge {
  readonly #unsent = new Map<string, string | null>();
  readonly #saved: CappedStorage;
  readonly #readersAreas: Areas;
  #areas: Areas;

  constructor(post: Post) {
    const send = (): void => {
      post({ type: 'storage', changes: [...this.#unsent] });
      this.#unsent.clear();
    };
    this.#saved = new CappedStorage((key, value) => {
      if (this.#unsent.size === 0) queueMicrotask(send);
      this.#unsent.set(key, value);
    });
    adaptStorageClasses();
    this.#areas = this.#readersAreas = createAreas(this.#saved);
    for (const name of ['localStorage', 'sessionStorage'] as const) {
      Object.defineProperty(window, name, { get: () => this.#areas[name], configurable: true });
    }
  }

  /** Switches to empty stores that are never saved, so that checks leave the reader's data alone. */
  useScratch(): void {
    this.#areas = createAreas(new CappedStorage(undefined, limits.scratchStorageSize));
  }

  useSaved(): void {
    this.#areas = this.#readersAreas;
  }

  /** Takes the saved items at the start, and later what other tabs change. */
  receive(changes: StorageChange[]): void {
    const storageArea = this.#readersAreas.localStorage;
    for (const [key, newValue] of changes) {
      const oldValue = this.#saved.getItem(key);
      this.#saved.put(key, newValue);
      if (this.#areas !== this.#readersAreas) continue;
      window.dispatchEvent(new StorageEvent('storage', { key, oldValue, newValue, storageArea }));
    }
  }
}
