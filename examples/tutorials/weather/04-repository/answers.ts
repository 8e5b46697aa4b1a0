import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'forecast-bloc.ts';

export default {
  tasks: [
    [
      [
        bloc,
        'TODO',
        `const results = repository.watch(city, { forceReload: forceReload });
        return forEach(results, (result) => this.state);`,
      ],
    ],
    [
      [
        bloc,
        '(result) => this.state',
        `({ data, loading, failure }) => {
          return { ...this.state, loading, failure, forecast: data };
        }`,
      ],
    ],
  ],
  wrong: {
    'hard-coded forceReload': {
      edits: [[bloc, 'forceReload: forceReload', 'forceReload: true']],
      message: 'event’s forceReload',
    },
    'hard-coded failure': {
      edits: [
        [
          bloc,
          'loading, failure, forecast',
          "loading, failure: failure && { type: 'offline' }, forecast",
        ],
      ],
      message: 'Copy all three',
    },
    'loading is guessed': {
      edits: [
        [bloc, '...this.state, loading,', '...this.state, loading: !data && !failure,'],
      ],
      message: 'Copy all three',
    },
    'the unit from before the wait': {
      edits: [[bloc, '...this.state, loading,', 'city, compact, unit, loading,']],
      message: 'changed it back',
    },
  },
} satisfies Answers;
