import type {
  Todo,
  TodoList,
  TodosApi,
  UnreadableData,
  WriteResult,
} from '@data/todos-api';
import { success } from '@de-comp/runtime';
import { filter, firstValueFrom, map, type Observable } from 'rxjs';
import {
  baseOf,
  provesSaved,
  replacesOthersText,
  withEdits,
  type TodoDraft,
} from './todo-draft';
import { UnconfirmedWrites } from './unconfirmed-writes';

export interface TodoCounts {
  readonly active: number;
  readonly completed: number;
}

/** Reads and changes the todos, for every feature that needs them. */
export class TodosRepository {
  readonly todos: Observable<TodoList>;
  readonly counts: Observable<TodoCounts>;
  /** The titles of todos with a change that got no reply, and that the list lacks. */
  readonly unconfirmed: Observable<readonly string[]>;
  readonly unreadable: UnreadableData | undefined;

  private readonly api: TodosApi;
  private readonly deleted = new Map<string, Todo>();
  private readonly latestSaves = new Map<string, Promise<WriteResult>>();
  private readonly writes: UnconfirmedWrites;
  private lastCreatedAt = 0;

  constructor(api: TodosApi) {
    this.api = api;
    this.todos = api.todos;
    this.unreadable = api.unreadable;
    this.writes = new UnconfirmedWrites(this.loaded());
    this.unconfirmed = this.writes.titles;
    this.counts = this.loaded().pipe(
      map((todos) => {
        const completed = todos.filter((todo) => todo.completed).length;
        return { active: todos.length - completed, completed };
      }),
    );
  }

  async find(id: string): Promise<Todo | undefined> {
    const [todo] = await this.current([id]);
    return todo;
  }

  /** Adds the todo or changes its text. It brings back one that was deleted meanwhile. */
  save(draft: TodoDraft): Promise<WriteResult> {
    const result = this.writes.settle([
      {
        kind: 'text',
        todo: draft,
        result: this.writeText(draft),
        hasArrived: (listed) => provesSaved(listed, draft),
      },
    ]);
    this.latestSaves.set(draft.id, result);
    return result;
  }

  /** Whether the latest save of a draft was stored. It waits for one that is running. */
  async wasSaved(draft: TodoDraft): Promise<boolean> {
    const result = await this.latestSaves.get(draft.id);
    return result?.ok || provesSaved(await this.find(draft.id), draft);
  }

  async setCompleted(ids: readonly string[], completed: boolean): Promise<WriteResult> {
    const todos = await this.current(ids);
    const changing = todos.filter((todo) => todo.completed !== completed);
    return this.writes.settle(
      changing.map((todo) => ({
        kind: 'completed',
        todo,
        result: this.writeCompleted(todo, completed),
        hasArrived: (listed) => listed?.completed === completed,
      })),
    );
  }

  async delete(ids: readonly string[]): Promise<WriteResult> {
    const todos = await this.current(ids);
    for (const todo of todos) this.deleted.set(todo.id, todo);
    return this.writes.settle(
      todos.map((todo) => ({
        kind: 'existence',
        todo,
        result: this.api.delete(todo.id, todo),
        hasArrived: (listed) => listed === undefined,
      })),
    );
  }

  /** Puts todos that were deleted here back in their old places, unless they are back. */
  restore(ids: readonly string[]): Promise<WriteResult> {
    const todos = ids.flatMap((id) => this.deleted.get(id) ?? []);
    return this.writes.settle(
      todos.map((todo) => ({
        kind: 'existence',
        todo,
        result: this.putBack(todo),
        hasArrived: (listed) => listed !== undefined,
      })),
    );
  }

  dismissUnconfirmed(): void {
    this.writes.clear();
  }

  // #region write-text
  private async writeText(draft: TodoDraft): Promise<WriteResult> {
    const listed = draft.original && (await this.find(draft.id));
    const result = await (listed
      ? this.api.save(withEdits(listed, draft), baseOf(listed, draft))
      : this.api.save(this.newTodo(draft), null));
    if (result.ok || result.failure.type !== 'conflict') return result;

    // What is in the way may be an earlier save of this draft, whose reply was lost.
    const { current } = result.failure;
    if (replacesOthersText(current, draft)) return result;
    return this.api.save(withEdits(current, draft), current);
  }
  // #endregion

  private async writeCompleted(todo: Todo, completed: boolean): Promise<WriteResult> {
    const result = await this.api.save({ ...todo, completed }, todo);
    // If it was deleted meanwhile, an undo has to bring this change back too.
    const deleted = this.deleted.get(todo.id);
    if (result.ok && deleted) this.deleted.set(todo.id, { ...deleted, completed });
    return result;
  }

  private async putBack(todo: Todo): Promise<WriteResult> {
    const result = await this.api.save(todo, null);
    if (!result.ok && result.failure.type !== 'conflict') return result;
    this.deleted.delete(todo.id);
    return success(undefined);
  }

  private loaded(): Observable<readonly Todo[]> {
    return this.api.todos.pipe(
      filter(({ loading }) => !loading),
      map(({ data }) => data ?? []),
    );
  }

  /** Reads the latest todos, because the screen may not show another tab's change yet. */
  private async current(ids: readonly string[]): Promise<Todo[]> {
    const wanted = new Set(ids);
    const todos = await firstValueFrom(this.loaded());
    return todos.filter((todo) => wanted.has(todo.id));
  }

  private newTodo({ id, title, description }: TodoDraft): Todo {
    // Todos made within one millisecond still keep their order.
    this.lastCreatedAt = Math.max(Date.now(), this.lastCreatedAt + 1);
    return { id, title, description, completed: false, createdAt: this.lastCreatedAt };
  }
}
