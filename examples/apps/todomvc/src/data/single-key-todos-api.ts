import {
  mergeDeletion,
  mergeTodo,
  oldestFirst,
  watchList,
  type Conflict,
  type Todo,
  type TodoList,
  type TodosApi,
  type WriteResult,
} from '@data/todos-api';
import {
  changedKeys,
  keysStartingWith,
  storageFailure,
  unreadableData,
} from '@data/todos-storage';
import { failure, success, type Result } from '@de-comp/runtime';
import { auditTime, merge, Subject, tap } from 'rxjs';
import {
  applyWrites,
  createWrite,
  missingFrom,
  stillRecent,
  type Change,
  type Write,
} from './recent-writes';
import { emptyList, formatList, parseList } from './stored-list';

/**
 * Keeps the whole list under one `localStorage` key, as TodoMVC asks. When two tabs
 * write at once, one list overwrites the other, and that tab repeats its write.
 */
export class SingleKeyTodosApi implements TodosApi {
  private readonly key: string;
  private readonly ownChanges = new Subject<void>();
  private readonly waiting: Change[] = [];
  private nextWrite: Promise<WriteResult> | undefined;
  private recent: readonly Write[] = [];

  readonly todos = watchList(
    merge(
      this.ownChanges,
      changedKeys((key) => key.startsWith(this.key)).pipe(
        // Each change arrives in a task of its own.
        auditTime(16),
        tap(() => this.write([])),
      ),
    ),
    () => this.read(),
  );

  readonly unreadable = unreadableData({
    todos: this.todos,
    listKeys: () => [
      ...(parseList(localStorage.getItem(this.key)).ok ? [] : [this.key]),
      ...keysStartingWith(`${this.key}.kept-`),
    ],
    onDiscard: () => this.ownChanges.next(),
  });

  constructor(key: string) {
    this.key = key;
  }

  save(todo: Todo, base?: Todo | null): Promise<WriteResult> {
    return this.change(todo.id, (stored) => mergeTodo(stored, todo, base));
  }

  delete(id: string, base?: Todo): Promise<WriteResult> {
    return this.change(id, (stored) => mergeDeletion(stored, base));
  }

  private async change(
    id: string,
    apply: (stored: Todo | undefined) => Result<Todo | undefined, Conflict>,
  ): Promise<WriteResult> {
    let conflict: Conflict | undefined;
    const result = await this.enqueue((todos) => {
      const next = apply(todos.get(id));
      if (!next.ok) conflict = next.failure;
      else if (next.value) todos.set(id, next.value);
      else todos.delete(id);
    });
    return conflict ? failure(conflict) : result;
  }

  /** Changes made together share one write, or "Mark all" would take quadratic time. */
  private enqueue(change: Change): Promise<WriteResult> {
    this.waiting.push(change);
    return (this.nextWrite ??= Promise.resolve().then(() => {
      this.nextWrite = undefined;
      return this.write([createWrite(this.waiting.splice(0))]);
    }));
  }

  /** Stores new writes, after any of this tab's own that another tab has overwritten. */
  private write(newWrites: readonly Write[]): WriteResult {
    try {
      const text = localStorage.getItem(this.key);
      const stored = parseList(text);
      const list = stored.ok ? stored.value : emptyList();
      // A cleared or unreadable list was not written by another tab of this app.
      const recent = text !== null && stored.ok ? stillRecent(this.recent) : [];
      const toApply = [...missingFrom(list, recent), ...newWrites];

      if (toApply.length > 0) {
        if (text !== null && !stored.ok) this.backUp(text);
        localStorage.setItem(this.key, formatList(applyWrites(list, toApply)));
        this.ownChanges.next();
      }
      this.recent = [...recent, ...newWrites];
      return success(undefined);
    } catch (error) {
      return failure(storageFailure(error));
    }
  }

  private backUp(text: string): void {
    for (let number = 1; ; number++) {
      const key = `${this.key}.kept-${number}`;
      const kept = localStorage.getItem(key);
      if (kept === null || kept === text) return localStorage.setItem(key, text);
    }
  }

  private read(): TodoList {
    try {
      const stored = parseList(localStorage.getItem(this.key));
      if (!stored.ok) return { data: [], loading: false, failure: stored.failure };
      const data = [...stored.value.todos.values()].sort(oldestFirst);
      return { data, loading: false, failure: undefined };
    } catch {
      return { data: [], loading: false, failure: { type: 'storageBlocked' } };
    }
  }
}
