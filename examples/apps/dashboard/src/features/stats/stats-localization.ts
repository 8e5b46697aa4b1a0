import type { StatsLocalization } from '@components/todos-stats';

export const statsText: StatsLocalization = {
  loading: 'Loading…',
  active: 'To do',
  completed: 'Done',
  number: (count) => count.toLocaleString('en'),
  percent: (share) => share.toLocaleString('en', { style: 'percent' }),
  summary: (completed, total) => `${completed} of ${total} done`,
};
