import { mergeDeletion, mergeTodo, SortedTodos, type Todo } from '@data/todos-api';
import { todoIdOf, type Change, type ServerEvent } from './protocol';

/**
 * The server's list with this client's pending changes applied on top. The two are
 * kept apart, so rolling one change back never undoes another, or someone else's.
 */
export class OptimisticList {
  private confirmed: Map<string, Todo>;
  private revision = -1;
  /** By todo id, oldest first. */
  private readonly pending = new Map<string, Change[]>();
  /** Pending changes that the server has accepted, with the revision that has them. */
  private readonly accepted = new Map<Change, number>();
  private visible: SortedTodos;

  constructor(initial: readonly Todo[]) {
    this.confirmed = new Map(initial.map((todo) => [todo.id, todo]));
    this.visible = new SortedTodos(initial);
  }

  get todos(): readonly Todo[] {
    return this.visible.list();
  }

  add(change: Change): void {
    const id = todoIdOf(change);
    this.pending.set(id, [...(this.pending.get(id) ?? []), change]);
    this.refresh(id);
  }

  remove(change: Change): void {
    const id = todoIdOf(change);
    const rest = this.pending.get(id)?.filter((other) => other !== change) ?? [];
    if (rest.length > 0) this.pending.set(id, rest);
    else this.pending.delete(id);
    this.accepted.delete(change);
    this.refresh(id);
  }

  /** The change stays pending until the stream delivers it, so the row never flickers. */
  accept(change: Change, revision: number): void {
    if (revision <= this.revision) this.remove(change);
    else this.accepted.set(change, revision);
  }

  /**
   * Call it before each connection. The next snapshot has every change accepted so
   * far, even if the revisions have restarted with a new database.
   */
  expectSnapshot(): void {
    this.revision = -1;
    for (const change of this.accepted.keys()) this.accepted.set(change, 0);
  }

  receive(event: ServerEvent): void {
    this.revision = event.revision;
    if (event.type === 'snapshot') {
      this.confirmed = new Map(event.todos.map((todo) => [todo.id, todo]));
      this.visible = new SortedTodos(event.todos);
      for (const id of this.pending.keys()) this.refresh(id);
    } else {
      for (const todo of event.saved) this.confirmed.set(todo.id, todo);
      for (const id of event.deleted) this.confirmed.delete(id);
      for (const id of [...event.saved.map((todo) => todo.id), ...event.deleted]) {
        this.refresh(id);
      }
    }
    for (const [change, revision] of this.accepted) this.accept(change, revision);
  }

  private refresh(id: string): void {
    const changes = this.pending.get(id) ?? [];
    const todo = changes.reduce(applyChange, this.confirmed.get(id));
    if (todo) this.visible.set(todo);
    else this.visible.delete(id);
  }
}

function applyChange(todo: Todo | undefined, change: Change): Todo | undefined {
  const merged =
    change.type === 'save'
      ? mergeTodo(todo, change.todo, change.base)
      : mergeDeletion(todo, change.base);
  return merged.ok ? merged.value : todo;
}
