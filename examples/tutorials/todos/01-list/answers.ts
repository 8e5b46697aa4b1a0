import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const routes = 'routes.tsx';
const bloc = 'overview-bloc.ts';

export default {
  tasks: [
    [[routes, '<main />', '<Shell children={<HomeView />} />']],
    [
      [bloc, '(_, { forEach })', 'async (_, { forEach })'],
      [
        bloc,
        'TODO: follow',
        `await forEach(repository.todos, (list) => {
          const todos = list.data || [];
          return { ...this.state, todos, status: 'ready' };
        });`,
      ],
    ],
    [
      [
        bloc,
        'TODO: handle',
        `this.on('filterChanged', (event, context) => {
          context.emit({ ...this.state, filter: event.filter });
        });`,
      ],
    ],
  ],
  wrong: {
    'hard-coded filter': {
      edits: [[bloc, 'event.filter', "'active'"]],
      message: '“Completed” was pressed',
    },
    'hard-coded todos': {
      edits: [
        [
          bloc,
          'list.data || []',
          "[{ id: '1', title: 'Fix the bike light', description: '', completed: false }]",
        ],
      ],
      message: 'does not show the repository',
    },
    'a new list resets the filter': {
      edits: [[bloc, '...this.state, todos', '...initialState, todos']],
      message: 'reset the filter',
    },
  },
} satisfies Answers;
