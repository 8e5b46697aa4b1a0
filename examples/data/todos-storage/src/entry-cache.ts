import { SortedTodos, type ReadFailure } from '@data/todos-api';
import { parseEntry } from './stored-format';
import { keysStartingWith } from './unreadable-data';

/** The parsed entries under one prefix, so that a change re-reads only its own key. */
export class EntryCache {
  readonly todos = new SortedTodos();
  /** Why each of the other entries could not be read, by key. */
  readonly failures = new Map<string, ReadFailure>();

  private readonly prefix: string;
  private readonly texts = new Map<string, string>();
  private readonly staleKeys = new Set<string>();
  /** `localStorage.length` at the last read. Absent when every key must be read. */
  private storageLength: number | undefined;

  constructor(prefix: string) {
    this.prefix = prefix;
  }

  /** Marks one key as changed, or all of them. */
  invalidate(key?: string | null): void {
    if (typeof key !== 'string') this.storageLength = undefined;
    else if (key.startsWith(this.prefix)) this.staleKeys.add(key);
  }

  /** Reads what has changed. It throws if storage is blocked. */
  refresh(): void {
    const countBefore = this.texts.size;
    for (const key of this.staleKeys) this.read(key);
    this.staleKeys.clear();

    // A tab gets no `storage` event for its own writes, so check for keys that other
    // code in this tab has added or removed.
    const added = this.texts.size - countBefore;
    if (localStorage.length - added !== this.storageLength) {
      const keys = new Set([...this.texts.keys(), ...keysStartingWith(this.prefix)]);
      for (const key of keys) this.read(key);
    }
    this.storageLength = localStorage.length;
  }

  private read(key: string): void {
    const text = localStorage.getItem(key) ?? undefined;
    if (text === this.texts.get(key)) return;
    const id = key.slice(this.prefix.length);
    const entry = text === undefined ? undefined : parseEntry(id, text);

    if (text === undefined) this.texts.delete(key);
    else this.texts.set(key, text);
    if (entry?.ok) this.todos.set(entry.value);
    else this.todos.delete(id);
    if (entry?.ok === false) this.failures.set(key, entry.failure);
    else this.failures.delete(key);
  }
}
