import type { StatsLocalization } from '../localization/stats-localization';

export const text: StatsLocalization = {
  loading: 'Loading',
  active: 'Active',
  completed: 'Completed',
  number: String,
  percent: (share) => `${Math.round(share * 100)}%`,
  summary: (completed, total) => `${completed} of ${total}`,
};
