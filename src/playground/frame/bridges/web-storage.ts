import type { CappedStorage } from '../../protocol/capped-storage.ts';

const stores = new WeakMap<object, CappedStorage>();

/**
 * Makes the browser's `Storage` and `StorageEvent` accept the stand-ins of `asWebStorage`. Their
 * methods are then on `Storage.prototype`, where tests spy on them.
 */
export function adaptStorageClasses(): void {
  for (const name of ['key', 'getItem', 'setItem', 'removeItem', 'clear'] as const) {
    Storage.prototype[name] = function (this: Storage, ...args: unknown[]) {
      const store = stores.get(this);
      if (!store) throw new TypeError('Illegal invocation');
      return Reflect.apply(store[name], store, args);
    };
  }

  window.StorageEvent = class extends StorageEvent {
    constructor(type: string, { storageArea = null, ...init }: StorageEventInit = {}) {
      super(type, init);
      Object.defineProperty(this, 'storageArea', { value: storageArea });
    }
  };
}

/** A proxy, because only that can support `storage.name = 'x'` and `Object.keys(storage)`. */
export function asWebStorage(store: CappedStorage): Storage {
  const storage = new Proxy(Object.create(Storage.prototype) as Storage, {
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
  stores.set(storage, store);
  return storage;
}
