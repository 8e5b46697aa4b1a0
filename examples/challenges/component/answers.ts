import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'travellers-bloc.ts';
const widget = 'travellers-widget.tsx';

export default {
  tasks: [
    [
      [
        bloc,
        'TODO',
        `this.on(['added', 'removed'], ({ type }, { emit }) => {
          const next = type === 'added' ? this.state.count + 1 : this.state.count - 1;
          emit({ count: Math.min(4, Math.max(1, next)) });
        });`,
      ],
    ],
    [
      [
        widget,
        'TODO',
        `const bloc = useBloc(TravellersBloc);
        const count = useBlocState(bloc, (state) => state.count);`,
      ],
      [
        widget,
        'count={0} onAdd={() => {}} onRemove={() => {}}',
        "count={count} onAdd={() => bloc.add({ type: 'added' })} onRemove={() => bloc.add({ type: 'removed' })}",
      ],
    ],
  ],
  wrong: {
    'hard-coded count in the bloc': {
      edits: [[bloc, 'this.state.count - 1', '1']],
      message: "'removed' should leave 3",
    },
    'hard-coded count in the Widget': {
      edits: [[widget, 'count={count}', 'count={1}']],
      message: 'the screen did not',
    },
    'no upper limit': {
      edits: [[bloc, 'Math.min(4,', 'Math.min(99,']],
      message: "At 4, 'added'",
    },
  },
} satisfies Answers;
