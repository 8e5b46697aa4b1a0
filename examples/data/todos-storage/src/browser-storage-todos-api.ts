import {
  mergeDeletion,
  mergeTodo,
  watchList,
  type Conflict,
  type Todo,
  type TodoList,
  type TodosApi,
  type WriteResult,
} from '@data/todos-api';
import { failure, success, type Result } from '@de-comp/runtime';
import { auditTime, defer, merge, share, Subject, tap } from 'rxjs';
import type { Observable } from 'rxjs';
import { changedKeys } from './changed-keys';
import { EntryCache } from './entry-cache';
import { storageFailure } from './storage-failure';
import { formatEntry, parseEntry } from './stored-format';
import { unreadableData } from './unreadable-data';

/**
 * Keeps each todo in `localStorage` under a key of its own, `<name>:<id>`.
 *
 * A tab learns of another's write a moment late. With the whole list under one key,
 * it could write back a list that lacks the other's todo.
 */
export class BrowserStorageTodosApi implements TodosApi {
  private readonly prefix: string;
  private readonly cache: EntryCache;
  private readonly ownChanges = new Subject<void>();
  private readonly otherChanges = defer(() => this.watchOtherTabs()).pipe(share());

  readonly todos = defer(() => {
    // With no subscriber, nothing has kept the cache up to date.
    if (!this.ownChanges.observed) this.cache.invalidate();
    return watchList(merge(this.ownChanges, this.otherChanges), () => this.read());
  });

  readonly unreadable = unreadableData({
    todos: this.todos,
    listKeys: () => this.cache.failures.keys(),
    onDiscard: (key) => this.notify(key),
  });

  constructor(name: string) {
    this.prefix = `${name}:`;
    this.cache = new EntryCache(this.prefix);
  }

  async save(todo: Todo, base?: Todo | null): Promise<WriteResult> {
    return this.change(todo.id, (stored) => mergeTodo(stored, todo, base));
  }

  async delete(id: string, base?: Todo): Promise<WriteResult> {
    return this.change(id, (stored) => mergeDeletion(stored, base));
  }

  // #region change
  private change(
    id: string,
    apply: (stored: Todo | undefined) => Result<Todo | undefined, Conflict>,
  ): WriteResult {
    const key = this.prefix + id;
    try {
      const text = localStorage.getItem(key);
      const stored = text === null ? undefined : parseEntry(id, text);
      // Never overwrite an entry that this version cannot read.
      if (stored?.ok === false) return stored;
      const next = apply(stored?.value);
      if (next.ok && next.value) localStorage.setItem(key, formatEntry(next.value));
      else if (next.ok) localStorage.removeItem(key);
      this.notify(key);
      return next.ok ? success(undefined) : next;
    } catch (error) {
      return failure(storageFailure(error));
    }
  }
  // #endregion

  private notify(key: string): void {
    this.cache.invalidate(key);
    this.ownChanges.next();
  }

  private watchOtherTabs(): Observable<unknown> {
    return changedKeys((key) => key.startsWith(this.prefix)).pipe(
      tap((key) => this.cache.invalidate(key)),
      // Each changed key arrives in a task of its own.
      auditTime(16),
    );
  }

  private read(): TodoList {
    try {
      this.cache.refresh();
    } catch {
      return { data: [], loading: false, failure: { type: 'storageBlocked' } };
    }
    const [firstFailure] = this.cache.failures.values();
    return { data: this.cache.todos.list(), loading: false, failure: firstFailure };
  }
}
