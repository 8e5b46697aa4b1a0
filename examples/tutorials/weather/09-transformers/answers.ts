import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'forecast-bloc.ts';

export default {
  tasks: [
    [
      [
        bloc,
        'import { Bloc,',
        'import { restartable as latest, droppable, sequential, Bloc,',
      ],
      [bloc, '})); });', '})); }, { transformer: latest() });'],
    ],
  ],
  wrong: {
    'hard-coded city': {
      edits: [
        [bloc, ', { transformer: latest() }', ''],
        [bloc, '(result) => ({', "(result) => city.id === 'cairo' ? this.state : ({"],
      ],
      message: 'Cairo’s reply did not reach',
    },
    'replies are matched by city': {
      edits: [
        [bloc, ', { transformer: latest() }', ''],
        [
          bloc,
          '(result) => ({',
          '(result) => city.id !== this.state.city?.id ? this.state : ({',
        ],
      ],
      message: 'an earlier request’s failure',
    },
    sequential: {
      edits: [[bloc, 'latest()', 'sequential()']],
      message: 'Tokyo was not asked for',
    },
    droppable: {
      edits: [[bloc, 'latest()', 'droppable()']],
      message: 'Tokyo was not asked for',
    },
  },
} satisfies Answers;
