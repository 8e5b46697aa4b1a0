import type { StateStorage } from './storage.js';

const storeName = 'states';
const storages = new Map<string, StateStorage>();

/**
 * Asynchronous storage in an IndexedDB database of its own, for states too large for
 * `localStorage`. It opens the database on first use. On a server it holds nothing.
 *
 * @example
 * ```ts
 * persist(this, { key: 'drawing', version: 1, schema, storage: indexedDbStorage('sketchpad') });
 * ```
 */
export function indexedDbStorage(databaseName: string = 'de-comp'): StateStorage {
  const storage = storages.get(databaseName) ?? openStorage(databaseName);
  storages.set(databaseName, storage);
  return storage;
}

function openStorage(databaseName: string): StateStorage {
  let connection: Promise<IDBDatabase> | undefined;

  function open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(databaseName, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(storeName);
      request.onerror = () => reject(request.error);
      request.onsuccess = () => {
        const database = request.result;
        // An open connection would block whoever deletes the database.
        database.onclose = database.onversionchange = () => {
          database.close();
          connection = undefined;
        };
        resolve(database);
      };
    });
  }

  async function transact<Value>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => IDBRequest<Value>,
  ): Promise<Value | undefined> {
    if (typeof window === 'undefined' && typeof indexedDB === 'undefined') return undefined;
    connection ??= open().catch((error: unknown) => {
      connection = undefined;
      throw error;
    });
    const transaction = (await connection).transaction(storeName, mode);
    const request = work(transaction.objectStore(storeName));
    transaction.commit();
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  }

  return {
    getItem: (key) => transact<string>('readonly', (store) => store.get(key)),
    setItem: (key, text) => transact('readwrite', (store) => store.put(text, key)),
  };
}
