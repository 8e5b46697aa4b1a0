import type { ReadFailure, Todo } from '@data/todos-api';
import { parseVersioned, todoSchema } from '@data/todos-storage';
import { failure, success, type Result } from '@de-comp/runtime';
import * as v from 'valibot';

const VERSION = 1;

const listSchema = v.object({ todos: v.array(todoSchema) });

export type TodosById = Map<string, Todo>;

export function formatList(todos: TodosById): string {
  return JSON.stringify({ version: VERSION, todos: [...todos.values()] });
}

export function parseList(text: string | null): Result<TodosById, ReadFailure> {
  if (text === null) return success(new Map());
  const list = parseVersioned(text, VERSION, listSchema);
  if (!list.ok) return list;
  const todos = new Map(list.value.todos.map((todo) => [todo.id, todo]));
  // Two todos with one id: the next write would drop one of them.
  return todos.size === list.value.todos.length
    ? success(todos)
    : failure({ type: 'dataUnreadable' });
}
