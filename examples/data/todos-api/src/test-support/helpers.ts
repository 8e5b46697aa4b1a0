import { filter, firstValueFrom } from 'rxjs';
import type { Todo } from '../todo';
import type { TodoList, TodosApi } from '../todos-api';

export function makeTodo(id: string, changes: Partial<Todo> = {}): Todo {
  return {
    id,
    title: `Todo ${id}`,
    description: '',
    completed: false,
    createdAt: 0,
    ...changes,
  };
}

export function readList(source: Pick<TodosApi, 'todos'>): Promise<TodoList> {
  return firstValueFrom(source.todos.pipe(filter(({ loading }) => !loading)));
}
