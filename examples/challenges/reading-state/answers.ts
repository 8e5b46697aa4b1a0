import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const readers = 'readers.tsx';
const selected = 'useBlocState(PlayerCubit, ({ track }) => ({ track }))';

export default {
  tasks: [[[readers, 'useBloc(PlayerCubit).state', selected]]],
  wrong: {
    'hard-coded track': {
      edits: [[readers, selected, '{ track: 2 }']],
      message: 'on track 3',
    },
    'the whole state': {
      edits: [[readers, selected, 'useBlocState(PlayerCubit)']],
      message: 'rendered again',
    },
  },
} satisfies Answers;
