import type { Filter } from '@components/todos-overview';

export const filterPaths: Record<Filter, string> = {
  all: '/',
  active: '/active',
  completed: '/completed',
};
