import type { StatsRepository } from '@components/todos-stats';
import { todos } from '../sample-data/todos';

export const statsRepository: StatsRepository = {
  counts: todos.counts,
};
