/** A write that may not have reached IndexedDB, with hashes of the texts that it may replace. */
interface JournalEntry {
  readonly text: string;
  readonly replaces: readonly number[];
}

function hash(text: string | undefined): number {
  if (text === undefined) return 0;
  let result = text.length + 1;
  for (let index = 0; index < text.length; index++) {
    result = (Math.imul(result, 31) + text.charCodeAt(index)) | 0;
  }
  return result;
}

/** `localStorage` may be missing, blocked or full. The write to IndexedDB goes ahead all the same. */
function attempt<Value>(work: (storage: Storage) => Value): Value | undefined {
  try {
    return typeof window === 'undefined' ? undefined : work(window.localStorage);
  } catch {
    return undefined;
  }
}

/**
 * Browsers drop some IndexedDB transactions of a page that is closing. So a write at page hide is
 * also noted in `localStorage`, which is synchronous, until it is known to have arrived.
 */
export class WriteJournal {
  readonly #databaseName: string;
  /** For each key, hashes of the text that was last read and of the writes since. */
  readonly #recent = new Map<string, number[]>();

  constructor(databaseName: string) {
    this.#databaseName = databaseName;
  }

  /** Notes a write that is about to start. Returns the function to call once it has arrived. */
  beginWrite(key: string, text: string | undefined, mayBeDropped: boolean): () => void {
    const name = this.#nameOf(key);
    const replaces = this.#recent.get(key) ?? [];
    this.#recent.set(key, [...replaces.slice(-3), hash(text)]);
    const remove = (): void => attempt((storage) => storage.removeItem(name));
    if (text === undefined) remove();
    else if (mayBeDropped) {
      const entry: JournalEntry = { text, replaces };
      attempt((storage) => storage.setItem(name, JSON.stringify(entry)));
    }
    const readNote = (): unknown => attempt((storage) => storage.getItem(name));
    const note = readNote();
    return () => {
      if (note && readNote() === note) remove();
    };
  }

  /** Given what IndexedDB holds, returns the text of a later write that was dropped, if any. */
  findDroppedWrite(key: string, storedText: string | undefined): string | undefined {
    const storedHash = hash(storedText);
    this.#recent.set(key, [storedHash]);
    return attempt((storage) => {
      const entry = JSON.parse(storage.getItem(this.#nameOf(key)) ?? 'null') as JournalEntry | null;
      if (!entry) return undefined;
      if (entry.text !== storedText && entry.replaces.includes(storedHash)) return entry.text;
      // The write arrived, or something newer has since.
      storage.removeItem(this.#nameOf(key));
      return undefined;
    });
  }

  /** The 1 is the version of the entry's format. */
  #nameOf(key: string): string {
    return `de-comp:unsaved:1:${JSON.stringify([this.#databaseName, key])}`;
  }
}
