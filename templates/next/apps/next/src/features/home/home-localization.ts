import type { HomeLocalization } from '@components/todos-home';
import type { OverviewLocalization } from '@components/todos-overview';
import type { StatsLocalization } from '@components/todos-stats';
import { failureText } from '../failure-text';

// The locale is fixed, because the server's and the browser's may differ.
const numbers = new Intl.NumberFormat('en');
const percents = new Intl.NumberFormat('en', { style: 'percent' });

const todos = (count: number): string =>
  `${numbers.format(count)} ${count === 1 ? 'todo' : 'todos'}`;

export const homeText: HomeLocalization = {
  tabs: { overview: 'List', stats: 'Stats' },
  newTodo: 'New todo',
};

export const overviewText: OverviewLocalization = {
  loading: 'Loading…',
  filterLabel: 'Show',
  filters: { all: 'All', active: 'Active', completed: 'Completed' },
  empty: {
    all: 'No todos yet. Add the first one.',
    active: 'Everything is done.',
    completed: 'Nothing is completed yet.',
  },
  toggleAll: 'Mark all as completed',
  clearCompleted: 'Clear completed',
  undo: 'Undo',
  dismiss: 'Dismiss',
  failures: { ...failureText, conflict: 'Not done: the todo was changed elsewhere.' },
  unconfirmed: ([title, ...others]) => {
    const more = others.length > 0 ? ` and ${numbers.format(others.length)} more` : '';
    return `No reply came for “${title}”${more}, so that change may not be saved.`;
  },
  remaining: (count) => (count === 0 ? 'All done' : `${todos(count)} left`),
  deleted: (count) => `${todos(count)} deleted`,
  editTodo: (title) => `Edit ${title}`,
  deleteTodo: (title) => `Delete ${title}`,
};

export const statsText: StatsLocalization = {
  loading: 'Loading…',
  active: 'Active',
  completed: 'Completed',
  number: (count) => numbers.format(count),
  percent: (share) => percents.format(share),
  summary: (completed, total) =>
    total === 0 ? 'No todos yet' : `${numbers.format(completed)} of ${todos(total)} completed`,
};
