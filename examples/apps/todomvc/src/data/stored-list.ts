import type { ReadFailure, Todo } from '@data/todos-api';
import { parseVersioned, todoSchema } from '@data/todos-storage';
import { failure, success, type Result } from '@de-comp/runtime';
import * as v from 'valibot';

const VERSION = 1;

const listSchema = v.object({
  todos: v.array(todoSchema),
  writes: v.optional(v.array(v.string()), []),
});

export interface StoredList {
  readonly todos: Map<string, Todo>;
  /** The ids of the latest writes that went into this list, oldest first. */
  readonly writes: readonly string[];
}

export function emptyList(): StoredList {
  return { todos: new Map(), writes: [] };
}

export function formatList({ todos, writes }: StoredList): string {
  return JSON.stringify({ version: VERSION, todos: [...todos.values()], writes });
}

export function parseList(text: string | null): Result<StoredList, ReadFailure> {
  if (text === null) return success(emptyList());
  const list = parseVersioned(text, VERSION, listSchema);
  if (!list.ok) return list;
  const todos = new Map(list.value.todos.map((todo) => [todo.id, todo]));
  // Two todos with one id: the next write would drop one of them.
  return todos.size === list.value.todos.length
    ? success({ todos, writes: list.value.writes })
    : failure({ type: 'dataUnreadable' });
}
