import type { OverviewFailure, OverviewTodo } from '../data/overview-repository';

export const filters = ['all', 'active', 'completed'] as const;

export type Filter = (typeof filters)[number];

export interface OverviewState {
  readonly status: 'loading' | 'ready';
  readonly todos: readonly OverviewTodo[];
  readonly filter: Filter;
  /** What an undo would bring back: the todos of the latest deletion. */
  readonly deleted: readonly OverviewTodo[];
  /** Why the list may lack some todos. */
  readonly readFailure?: OverviewFailure;
  /** Why the latest change was refused. */
  readonly writeFailure?: OverviewFailure;
  /** The titles of todos whose change may not have been saved. */
  readonly unconfirmed: readonly string[];
}

export const initialState: OverviewState = {
  status: 'loading',
  todos: [],
  filter: 'all',
  deleted: [],
  unconfirmed: [],
};

export function filterTodos(
  todos: readonly OverviewTodo[],
  filter: Filter,
): readonly OverviewTodo[] {
  if (filter === 'all') return todos;
  return todos.filter((todo) => todo.completed === (filter === 'completed'));
}
