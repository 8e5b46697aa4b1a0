/** Somewhere to keep text. It may answer at once or with a promise, and throws or rejects to fail. */
export interface StateStorage {
  /** The text under `key`, or `null` or `undefined` if there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  /** Replaces the text under `key`. */
  setItem(key: string, text: string): void | PromiseLike<unknown>;
  /** Removes `key`. If a storage lacks this, `clear()` replaces the text with an empty marker. */
  removeItem?(key: string): void | PromiseLike<unknown>;
}

/**
 * Storage that lasts as long as the object does. For tests, and for servers.
 *
 * @param items What it holds at first.
 * @returns The `storage` option of {@link persist}.
 * @example
 * ```ts
 * const storage = memoryStorage();
 * new SettingsCubit(storage).selectUnit('fahrenheit');
 * ```
 */
export function memoryStorage(items: Readonly<Record<string, string>> = {}): StateStorage {
  const held = new Map(Object.entries(items));
  return {
    getItem: (key) => held.get(key),
    setItem: (key, text) => void held.set(key, text),
    removeItem: (key) => void held.delete(key),
  };
}

/**
 * The browser's `localStorage` or `sessionStorage`. Unlike those objects, it is safe to name where
 * storage is blocked (the failure is reported on use) and on a server (where it holds nothing).
 *
 * @param area Which of the two to use.
 * @returns The `storage` option of {@link persist}.
 * @example
 * ```ts
 * persist(this, { key: 'settings', version: 1, schema, storage: webStorage() });
 * ```
 */
export function webStorage(area: 'localStorage' | 'sessionStorage' = 'localStorage'): StateStorage {
  return (webStorages[area] ??= openWebStorage(area));
}

// One object for each area, so that blocs which share a key also share its queue of writes.
const webStorages: { localStorage?: StateStorage; sessionStorage?: StateStorage } = {};

function openWebStorage(area: keyof typeof webStorages): StateStorage {
  // A server may have a `localStorage` too, but all its requests would share that one.
  const storage = (): Storage | undefined =>
    typeof window === 'undefined' ? undefined : window[area];
  return {
    getItem: (key) => storage()?.getItem(key),
    setItem: (key, text) => storage()?.setItem(key, text),
    removeItem: (key) => storage()?.removeItem(key),
  };
}
