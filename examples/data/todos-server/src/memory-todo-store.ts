import { SortedTodos, type Todo } from '@data/todos-api';
import {
  REMEMBERED_REQUESTS,
  type Commit,
  type StoredReply,
  type TodoStore,
} from './todo-store';

/** Keeps the server's data in memory: for the playground and tests. */
export class MemoryTodoStore implements TodoStore {
  private readonly todos: SortedTodos;
  private readonly replies = new Map<string, StoredReply>();
  private latestRevision = 0;

  constructor(initial: readonly Todo[] = []) {
    this.todos = new SortedTodos(initial);
  }

  transaction<Value>(work: () => Value): Value {
    return work();
  }

  read<Value>(work: () => Value): Value {
    return work();
  }

  revision(): number {
    return this.latestRevision;
  }

  list(): readonly Todo[] {
    return this.todos.list();
  }

  count(): number {
    return this.todos.list().length;
  }

  find(id: string): Todo | undefined {
    return this.todos.get(id);
  }

  findReply(requestId: string): StoredReply | undefined {
    return this.replies.get(requestId);
  }

  commit({ saved, deleted, requestId, reply }: Commit): void {
    for (const todo of saved) this.todos.set(todo);
    for (const id of deleted) this.todos.delete(id);
    this.latestRevision = reply.revision;
    this.replies.set(requestId, reply);
    for (const oldest of this.replies.keys()) {
      if (this.replies.size <= REMEMBERED_REQUESTS) break;
      this.replies.delete(oldest);
    }
  }

  close(): void {}
}
