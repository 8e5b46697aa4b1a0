import type { OverviewRepository } from '@components/todos-overview';
import { todos } from '../sample-data/todos';

export const overviewRepository: OverviewRepository = {
  todos: todos.todos,
  unconfirmed: todos.unconfirmed,
  dismissUnconfirmed: () => todos.dismissUnconfirmed(),
  setCompleted: (ids, completed) => todos.setCompleted(ids, completed),
  delete: (ids) => todos.delete(ids),
  restore: (ids) => todos.restore(ids),
};
