import {
  oldestFirst,
  watchList,
  type ReadFailure,
  type Todo,
  type TodoList,
  type TodosApi,
  type WriteResult,
} from '@data/todos-api';
import { failure, success } from '@de-comp/runtime';
import { merge, Subject } from 'rxjs';
import { changesFromOtherTabs, storageFailure } from './browser-storage';
import { formatEntry, parseEntry } from './stored-format';

/**
 * Keeps each todo in `localStorage` under a key of its own, `<name>:<id>`.
 *
 * A tab learns of another's write a moment late. With the whole list under one key,
 * it could write back a list that lacks the other's todo.
 */
export class BrowserStorageTodosApi implements TodosApi {
  private readonly prefix: string;
  private readonly ownChanges = new Subject<void>();
  /** The last read's todos by their stored text, so that only what changed is parsed. */
  private parsed = new Map<string, Todo>();

  readonly todos = watchList(
    merge(
      this.ownChanges,
      changesFromOtherTabs((key) => key.startsWith(this.prefix)),
    ),
    () => this.read(),
  );

  constructor(name: string) {
    this.prefix = `${name}:`;
  }

  async save(todo: Todo): Promise<WriteResult> {
    return this.change(todo.id, (key) => localStorage.setItem(key, formatEntry(todo)));
  }

  async delete(id: string): Promise<WriteResult> {
    return this.change(id, (key) => localStorage.removeItem(key));
  }

  // #region change
  private change(id: string, write: (key: string) => void): WriteResult {
    const key = this.prefix + id;
    try {
      const text = localStorage.getItem(key);
      const stored = text === null ? undefined : parseEntry(id, text);
      // What this version cannot read is not its to replace.
      if (stored?.ok === false) return stored;
      write(key);
    } catch (error) {
      return failure(storageFailure(error));
    }
    this.ownChanges.next();
    return success(undefined);
  }
  // #endregion

  private read(): TodoList {
    const parsed = new Map<string, Todo>();
    let problem: ReadFailure | undefined;
    try {
      for (let index = 0; index < localStorage.length; index++) {
        const key = localStorage.key(index);
        if (!key?.startsWith(this.prefix)) continue;
        const id = key.slice(this.prefix.length);
        const text = localStorage.getItem(key) ?? '';
        const known = this.parsed.get(text);
        const entry = known?.id === id ? success(known) : parseEntry(id, text);
        if (entry.ok) parsed.set(text, entry.value);
        else problem ??= entry.failure;
      }
    } catch {
      problem = { type: 'storageBlocked' };
    }
    this.parsed = parsed;
    return {
      data: [...parsed.values()].sort(oldestFirst),
      loading: false,
      failure: problem,
    };
  }
}
