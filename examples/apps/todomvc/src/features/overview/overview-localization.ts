import type { OverviewLocalization } from '@components/todos-overview';
import { failureText } from '../../failure-text';

export const overviewText: OverviewLocalization = {
  loading: 'Loading…',
  filterLabel: 'Show',
  filters: { all: 'All', active: 'Active', completed: 'Completed' },
  empty: {
    all: 'No todos',
    active: 'No active todos',
    completed: 'No completed todos',
  },
  toggleAll: 'Mark all as complete',
  clearCompleted: 'Clear completed',
  undo: 'Undo',
  dismiss: 'Dismiss',
  failures: failureText,
  unconfirmed: ([title]) => `The change to “${title}” may not be saved.`,
  // The list Layout draws the number itself, because TodoMVC wants it in a <strong>.
  remaining: (count) => (count === 1 ? 'item left' : 'items left'),
  deleted: (count) => `${count} deleted`,
  editTodo: (title) => `Edit ${title}`,
  deleteTodo: (title) => `Delete ${title}`,
};
