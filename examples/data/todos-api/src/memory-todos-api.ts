import { success } from '@de-comp/runtime';
import { Subject } from 'rxjs';
import { mergeDeletion, mergeTodo } from './merge-todo';
import { SortedTodos } from './sorted-todos';
import type { Todo } from './todo';
import type { TodosApi, WriteResult } from './todos-api';
import { watchList } from './watch-list';

/** Keeps todos until the page closes: for development and tests. */
export class MemoryTodosApi implements TodosApi {
  private readonly stored: SortedTodos;
  private readonly changes = new Subject<void>();

  readonly todos = watchList(this.changes, () => ({
    data: this.stored.list(),
    loading: false,
    failure: undefined,
  }));

  constructor(initial: readonly Todo[] = []) {
    this.stored = new SortedTodos(initial);
  }

  async save(todo: Todo, base?: Todo | null): Promise<WriteResult> {
    const merged = mergeTodo(this.stored.get(todo.id), todo, base);
    if (!merged.ok) return merged;
    if (merged.value) this.stored.set(merged.value);
    this.changes.next();
    return success(undefined);
  }

  async delete(id: string, base?: Todo): Promise<WriteResult> {
    const merged = mergeDeletion(this.stored.get(id), base);
    if (!merged.ok) return merged;
    this.stored.delete(id);
    this.changes.next();
    return success(undefined);
  }
}
