import type {
  SaveResult,
  Todo,
  TodoList,
  TodosApi,
  UnreadableData,
  WriteResult,
} from '@data/todos-api';
import { success } from '@de-comp/runtime';
import { filter, firstValueFrom, map, type Observable } from 'rxjs';
import { randomId } from './random-id';

type TodoText = Pick<Todo, 'title' | 'description'>;

/** What a person types. Without an id, it is a new todo. */
export interface TodoDraft extends TodoText {
  readonly id?: string;
  /** The text when editing began. A field that still equals it is not written. */
  readonly original?: TodoText;
}

export interface TodoCounts {
  readonly active: number;
  readonly completed: number;
}

/** Reads and changes the todos, for every feature that needs them. */
export class TodosRepository {
  readonly todos: Observable<TodoList>;
  readonly counts: Observable<TodoCounts>;
  readonly unreadable: UnreadableData | undefined;

  private readonly api: TodosApi;
  private readonly deleted = new Map<string, Todo>();
  private lastCreatedAt = 0;
  private failedNewTodo: Todo | undefined;

  constructor(api: TodosApi) {
    this.api = api;
    this.todos = api.todos;
    this.unreadable = api.unreadable;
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

  /** Changes only the text. If the todo was deleted meanwhile, it adds a new one. */
  async save({ id, title, description, original }: TodoDraft): Promise<SaveResult> {
    const existing = id === undefined ? undefined : await this.find(id);
    if (!existing) return this.add({ title, description });
    const base = { ...existing, ...original };
    return this.api.save({ ...existing, title, description }, base);
  }

  async setCompleted(ids: readonly string[], completed: boolean): Promise<WriteResult> {
    const todos = await this.current(ids);
    const changing = todos.filter((todo) => todo.completed !== completed);
    return firstFailure(
      changing.map((todo) => this.api.save({ ...todo, completed }, todo)),
    );
  }

  async delete(ids: readonly string[]): Promise<WriteResult> {
    const todos = await this.current(ids);
    for (const todo of todos) this.deleted.set(todo.id, todo);
    return firstFailure(todos.map((todo) => this.api.delete(todo.id)));
  }

  /** Puts todos that were deleted here back in their old places. */
  async restore(ids: readonly string[]): Promise<WriteResult> {
    const todos = ids.flatMap((id) => this.deleted.get(id) ?? []);
    return firstFailure(
      todos.map(async (todo) => {
        const result = await this.api.save(todo);
        if (result.ok) this.deleted.delete(todo.id);
        return result;
      }),
    );
  }

  private async add(text: TodoText): Promise<SaveResult> {
    // A save that timed out may still have arrived. With the same id, pressing Save
    // again cannot add the todo twice.
    const failed = this.failedNewTodo;
    const todo = {
      ...(failed?.title === text.title ? failed : this.blankTodo()),
      ...text,
    };
    const result = await this.api.save(todo);
    this.failedNewTodo = result.ok ? undefined : todo;
    return result;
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

  private blankTodo(): Omit<Todo, keyof TodoText> {
    // Todos made within one millisecond still keep their order.
    this.lastCreatedAt = Math.max(Date.now(), this.lastCreatedAt + 1);
    return { id: randomId(), completed: false, createdAt: this.lastCreatedAt };
  }
}

/** For writes that edit no text, and so cannot end in a conflict. */
async function firstFailure(writes: Promise<SaveResult>[]): Promise<WriteResult> {
  const results = await Promise.all(writes);
  return (results.find((result) => !result.ok) ?? success(undefined)) as WriteResult;
}
