import type { Todo, TodoList, TodosApi, WriteResult } from '@data/todos-api';
import { success } from '@de-comp/runtime';
import { filter, firstValueFrom, map, type Observable } from 'rxjs';
import { randomId } from './random-id';

/** What a person types. Without an id, it is a new todo. */
export interface TodoDraft {
  readonly id?: string;
  readonly title: string;
  readonly description: string;
}

export interface TodoCounts {
  readonly active: number;
  readonly completed: number;
}

/** The one way to the todos, shared by every feature that shows or changes them. */
export class TodosRepository {
  readonly todos: Observable<TodoList>;
  readonly counts: Observable<TodoCounts>;

  private readonly api: TodosApi;
  private readonly deleted = new Map<string, Todo>();
  private lastCreatedAt = 0;

  constructor(api: TodosApi) {
    this.api = api;
    this.todos = api.todos;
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

  /** Changes only the text. If the todo has gone meanwhile, the text becomes a new one. */
  async save({ id, title, description }: TodoDraft): Promise<WriteResult> {
    const existing = id === undefined ? undefined : await this.find(id);
    return this.api.save({ ...(existing ?? this.blankTodo()), title, description });
  }

  async setCompleted(ids: readonly string[], completed: boolean): Promise<WriteResult> {
    const todos = await this.current(ids);
    const changing = todos.filter((todo) => todo.completed !== completed);
    return allOf(changing.map((todo) => this.api.save({ ...todo, completed })));
  }

  async delete(ids: readonly string[]): Promise<WriteResult> {
    const todos = await this.current(ids);
    for (const todo of todos) this.deleted.set(todo.id, todo);
    return allOf(todos.map((todo) => this.api.delete(todo.id)));
  }

  /** Puts todos that were deleted here back in their old places. */
  async restore(ids: readonly string[]): Promise<WriteResult> {
    const todos = ids.flatMap((id) => this.deleted.get(id) ?? []);
    return allOf(
      todos.map(async (todo) => {
        const result = await this.api.save(todo);
        if (result.ok) this.deleted.delete(todo.id);
        return result;
      }),
    );
  }

  private loaded(): Observable<readonly Todo[]> {
    return this.api.todos.pipe(
      filter(({ loading }) => !loading),
      map(({ data }) => data ?? []),
    );
  }

  /** Each change starts from what is stored now: the screen may be behind another tab. */
  private async current(ids: readonly string[]): Promise<Todo[]> {
    const wanted = new Set(ids);
    const todos = await firstValueFrom(this.loaded());
    return todos.filter((todo) => wanted.has(todo.id));
  }

  private blankTodo(): Omit<Todo, 'title' | 'description'> {
    // Todos made within one millisecond still keep their order.
    this.lastCreatedAt = Math.max(Date.now(), this.lastCreatedAt + 1);
    return { id: randomId(), completed: false, createdAt: this.lastCreatedAt };
  }
}

async function allOf(writes: Promise<WriteResult>[]): Promise<WriteResult> {
  const results = await Promise.all(writes);
  return results.find((result) => !result.ok) ?? success(undefined);
}
