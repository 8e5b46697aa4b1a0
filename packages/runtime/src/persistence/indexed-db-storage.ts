import { IndexedDbConnection } from './indexed-db-connection.js';
import { isPageHiding } from './page-hide.js';
import type { StateStorage } from './storage.js';
import { WriteJournal } from './write-journal.js';

const storages = new Map<string, StateStorage>();

/**
 * Asynchronous storage in an IndexedDB database of its own, for states too large for
 * `localStorage`. It opens the database on first use. On a server it holds nothing. A write
 * at page hide is also kept in `localStorage` until it has arrived, if it fits there.
 *
 * @param databaseName The name of the database.
 * @returns The `storage` option of {@link persist}.
 * @remarks
 * - The state is restored after the first render. Wait for `restored`, or give {@link persist} a
 *   `resolveConflict`.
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

const isServer = (): boolean => typeof window === 'undefined' && typeof indexedDB === 'undefined';

function openStorage(databaseName: string): StateStorage {
  const connection = new IndexedDbConnection(databaseName);
  const journal = new WriteJournal(databaseName);

  async function read(key: string): Promise<string | undefined> {
    if (isServer()) return undefined;
    const stored = await connection.request<string | undefined>('readonly', (store) =>
      store.get(key),
    );
    const dropped = journal.findDroppedWrite(key, stored);
    // If this fails the journal keeps the text, and the next read tries again.
    if (dropped !== undefined) await write(key, dropped).catch(() => {});
    return dropped ?? stored;
  }

  /** Removes the key if `text` is `undefined`. */
  async function write(key: string, text?: string): Promise<void> {
    if (isServer()) return;
    const confirm = journal.beginWrite(key, text, isPageHiding());
    await connection.request<unknown>('readwrite', (store) =>
      text === undefined ? store.delete(key) : store.put(text, key),
    );
    confirm();
  }

  return { getItem: read, setItem: write, removeItem: (key) => write(key) };
}
