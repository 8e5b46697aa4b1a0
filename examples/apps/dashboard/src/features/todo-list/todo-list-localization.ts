import type { OverviewLocalization } from '@components/todos-overview';
import { todoFailures } from '../failure-localization';

export const todoListText: OverviewLocalization = {
  loading: 'Loading…',
  filterLabel: 'Show',
  filters: { all: 'All', active: 'To do', completed: 'Done' },
  empty: {
    all: 'Nothing planned.',
    active: 'Ready to go.',
    completed: 'Nothing done yet.',
  },
  toggleAll: 'Mark all as done',
  clearCompleted: 'Clear done',
  undo: 'Undo',
  dismiss: 'Dismiss',
  failures: {
    ...todoFailures,
    conflict: 'Not saved or deleted: the todo has changed.',
    outcomeUnknown: 'This may not be saved.',
  },
  unconfirmed: ([title]) => `The change to “${title}” may not be saved.`,
  remaining: (count) => `${count} to do`,
  deleted: (count) => `${count} deleted`,
  editTodo: (title) => `Edit ${title}`,
  deleteTodo: (title) => `Delete ${title}`,
};
