import type { HomeLocalization } from '@components/todos-home';

export const homeLocalization: HomeLocalization = {
  tabs: { overview: 'Todos', stats: 'Stats' },
  newTodo: 'New todo',
};
