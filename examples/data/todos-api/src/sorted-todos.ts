import { oldestFirst, type Todo } from './todo';

/** Todos by id, which are sorted again only when one is added or moves. */
export class SortedTodos {
  // A Map keeps the order in which its keys were first set.
  private byId: Map<string, Todo>;
  private isSorted = false;
  private cachedList: readonly Todo[] | undefined;

  constructor(todos: Iterable<Todo> = []) {
    this.byId = indexById([...todos]);
  }

  get(id: string): Todo | undefined {
    return this.byId.get(id);
  }

  set(todo: Todo): void {
    if (this.byId.get(todo.id)?.createdAt !== todo.createdAt) this.isSorted = false;
    this.byId.set(todo.id, todo);
    this.cachedList = undefined;
  }

  delete(id: string): void {
    if (this.byId.delete(id)) this.cachedList = undefined;
  }

  /** Oldest first. It is the same array until something changes. */
  list(): readonly Todo[] {
    if (!this.isSorted) {
      this.byId = indexById([...this.byId.values()].sort(oldestFirst));
      this.isSorted = true;
    }
    return (this.cachedList ??= [...this.byId.values()]);
  }
}

function indexById(todos: readonly Todo[]): Map<string, Todo> {
  return new Map(todos.map((todo) => [todo.id, todo]));
}
