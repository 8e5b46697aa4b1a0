import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'search-bloc.ts';
const widget = 'search-widget.tsx';

export default {
  tasks: [
    [
      [
        bloc,
        "| { type: 'cleared' }",
        "| { type: 'cleared' } | { type: 'reloadPressed' }",
      ],
      [widget, '() => {}', "() => bloc.add({ type: 'reloadPressed' })"],
    ],
    [
      [
        bloc,
        "this.on('cleared',",
        `this.on('reloadPressed', async (_, { emit }) => {
          const before = this.state;
          const cities = await repository.search(before.query);
          emit({ ...this.state, cities });
        });
        this.on('cleared',`,
      ],
    ],
    [
      [
        bloc,
        'emit({ ...this.state, cities });',
        'if (this.state === before) emit({ ...this.state, cities });',
      ],
    ],
  ],
  wrong: {
    'hard-coded query': {
      edits: [[bloc, 'before.query', "'b'"]],
      message: 'Refresh searched for “b”',
    },
    'no event of its own': {
      edits: [
        [
          widget,
          "{ type: 'reloadPressed' }",
          "{ type: 'queryChanged', query: state.query }",
        ],
      ],
      message: 'one of the old events',
    },
  },
} satisfies Answers;
