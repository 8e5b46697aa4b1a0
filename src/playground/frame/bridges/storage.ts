import type { Post, StorageChange } from '../../protocol/messages.ts';
import { CappedStorage } from '../../protocol/capped-storage.ts';

/** Adds what only a proxy can: `storage.name = 'x'` and `Object.keys(storage)`. */
function asWebStorage(store: CappedStorage): Storage {
  const methods = {
    key: store.key.bind(store),
    getItem: store.getItem.bind(store),
    setItem: store.setItem.bind(store),
    removeItem: store.removeItem.bind(store),
    clear: store.clear.bind(store),
  };
  return new Proxy(Object.create(methods) as Storage, {
    get: (target, key) => {
      if (key === 'length') return store.length;
      return key in target ? Reflect.get(target, key) : (store.getItem(String(key)) ?? undefined);
    },
    set: (_, key, value: string) => (store.setItem(String(key), value), true),
    deleteProperty: (_, key) => (store.removeItem(String(key)), true),
    has: (target, key) => key in target || store.getItem(String(key)) !== null,
    ownKeys: () => store.keys(),
    getOwnPropertyDescriptor: (_, key) => {
      const value = store.getItem(String(key));
      return value === null ? undefined : { value, enumerable: true, configurable: true };
    },
  });
}

/** Stands in for `localStorage`, which throws in a frame with no origin. The page keeps a copy. */
export class StorageBridge {
  readonly #unsent = new Map<string, string | null>();
  readonly #saved: CappedStorage;
  readonly #savedStorage: Storage;
  #current: Storage;

  constructor(post: Post) {
    const send = (): void => {
      post({ type: 'storage', changes: [...this.#unsent] });
      this.#unsent.clear();
    };
    this.#saved = new CappedStorage((key, value) => {
      if (this.#unsent.size === 0) queueMicrotask(send);
      this.#unsent.set(key, value);
    });
    this.#current = this.#savedStorage = asWebStorage(this.#saved);
    Object.defineProperty(window, 'localStorage', { get: () => this.#current });
    Object.defineProperty(window, 'sessionStorage', { value: asWebStorage(new CappedStorage()) });
  }

  /** An empty store that is never saved, so that checks leave the reader's data alone. */
  useScratch(): void {
    this.#current = asWebStorage(new CappedStorage());
  }

  useSaved(): void {
    this.#current = this.#savedStorage;
  }

  /** Takes the saved items at the start, and later what other tabs change. */
  receive(changes: StorageChange[]): void {
    for (const [key, newValue] of changes) {
      const oldValue = this.#saved.getItem(key);
      this.#saved.put(key, newValue);
      if (this.#current !== this.#savedStorage) continue;
      const event = new StorageEvent('storage', { key, oldValue, newValue });
      // The constructor accepts only a real Storage.
      Object.defineProperty(event, 'storageArea', { value: this.#savedStorage });
      window.dispatchEvent(event);
    }
  }
}
