import { success } from '@de-comp/runtime';
import { Subject } from 'rxjs';
import { oldestFirst, type Todo } from './todo';
import type { TodosApi, WriteResult } from './todos-api';
import { watchList } from './watch-list';

/** Keeps todos until the page closes: for development and tests. */
export class MemoryTodosApi implements TodosApi {
  private readonly byId: Map<string, Todo>;
  private readonly changes = new Subject<void>();

  readonly todos = watchList(this.changes, () => ({
    data: [...this.byId.values()].sort(oldestFirst),
    loading: false,
    failure: undefined,
  }));

  constructor(initial: readonly Todo[] = []) {
    this.byId = new Map(initial.map((todo) => [todo.id, todo]));
  }

  async save(todo: Todo): Promise<WriteResult> {
    this.byId.set(todo.id, todo);
    this.changes.next();
    return success(undefined);
  }

  async delete(id: string): Promise<WriteResult> {
    this.byId.delete(id);
    this.changes.next();
    return success(undefined);
  }
}
