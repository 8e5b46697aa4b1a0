const storeName = 'states';

/** Safari drops connections without a `close` event, and then fails with one of these. */
function isConnectionLost(error: unknown): boolean {
  const name = (error as Partial<Error> | null)?.name;
  return name === 'InvalidStateError' || name === 'UnknownError';
}

function openDatabase(name: string): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(name, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const database = request.result;
      // An open connection would block whoever deletes the database.
      database.onversionchange = () => database.close();
      resolve(database);
    };
  });
}

/** A connection to one database, which is opened on first use and again whenever it is lost. */
export class IndexedDbConnection {
  readonly #name: string;
  #opening: Promise<IDBDatabase> | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Makes one request in a transaction, and resolves with its result once that has completed. */
  async request<Value>(
    mode: IDBTransactionMode,
    work: (store: IDBObjectStore) => { readonly result: Value; readonly error: unknown },
    canRetry = true,
  ): Promise<Value> {
    const opening = (this.#opening ??= openDatabase(this.#name));
    let database: IDBDatabase | undefined;
    try {
      database = await opening;
      const transaction = database.transaction(storeName, mode);
      return await new Promise((resolve, reject) => {
        const request = work(transaction.objectStore(storeName));
        transaction.oncomplete = () => resolve(request.result);
        transaction.onabort = () => reject(transaction.error ?? request.error);
        // Without this a write waits for the page's next task, which a closing page never runs.
        // A read is left alone: Chromium would complete it before a large value has arrived.
        if (mode === 'readwrite') transaction.commit?.();
      });
    } catch (error) {
      const isLost = isConnectionLost(error);
      if (isLost) database?.close();
      if ((isLost || !database) && this.#opening === opening) this.#opening = undefined;
      if (isLost && canRetry) return this.request(mode, work, false);
      throw error;
    }
  }
}
