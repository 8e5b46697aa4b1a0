import {
  oldestFirst,
  watchList,
  type Todo,
  type TodoList,
  type TodosApi,
  type WriteResult,
} from '@data/todos-api';
import { changesFromOtherTabs, storageFailure } from '@data/todos-storage';
import { failure, success } from '@de-comp/runtime';
import { merge, Subject } from 'rxjs';
import { formatList, parseList, type TodosById } from './stored-list';

/** Keeps the whole list under one `localStorage` key, as TodoMVC asks. */
export class SingleKeyTodosApi implements TodosApi {
  private readonly key: string;
  private readonly ownChanges = new Subject<void>();
  private readonly waiting: ((todos: TodosById) => void)[] = [];
  private nextWrite: Promise<WriteResult> | undefined;

  readonly todos = watchList(
    merge(
      this.ownChanges,
      changesFromOtherTabs((key) => key === this.key),
    ),
    () => this.read(),
  );

  constructor(key: string) {
    this.key = key;
  }

  save(todo: Todo): Promise<WriteResult> {
    return this.change((todos) => todos.set(todo.id, todo));
  }

  delete(id: string): Promise<WriteResult> {
    return this.change((todos) => todos.delete(id));
  }

  /** Changes made together share one write, or "Mark all" would take quadratic time. */
  private change(apply: (todos: TodosById) => void): Promise<WriteResult> {
    this.waiting.push(apply);
    return (this.nextWrite ??= Promise.resolve().then(() => this.write()));
  }

  private write(): WriteResult {
    const changes = this.waiting.splice(0);
    this.nextWrite = undefined;
    try {
      const text = localStorage.getItem(this.key);
      const stored = parseList(text);
      if (text !== null && !stored.ok) this.keepAside(text);

      const todos: TodosById = stored.ok ? stored.value : new Map();
      for (const apply of changes) apply(todos);
      localStorage.setItem(this.key, formatList(todos));
    } catch (error) {
      return failure(storageFailure(error));
    }
    this.ownChanges.next();
    return success(undefined);
  }

  private keepAside(text: string): void {
    for (let number = 1; ; number++) {
      const key = `${this.key}.kept-${number}`;
      if ((localStorage.getItem(key) ?? text) === text)
        return localStorage.setItem(key, text);
    }
  }

  private read(): TodoList {
    try {
      const stored = parseList(localStorage.getItem(this.key));
      const data = stored.ok ? [...stored.value.values()].sort(oldestFirst) : [];
      return { data, loading: false, failure: stored.ok ? undefined : stored.failure };
    } catch {
      return { data: [], loading: false, failure: { type: 'storageBlocked' } };
    }
  }
}
