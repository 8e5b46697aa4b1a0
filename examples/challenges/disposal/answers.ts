import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'pulse-bloc.ts';
const byHand =
  "repository .readings() .subscribe((bpm) => this.add({ type: 'measured', bpm }))";
const owned =
  "return onEach(repository.readings(), (bpm) => this.add({ type: 'measured', bpm }))";

export default {
  tasks: [
    [
      [bloc, "'initialize', () =>", "'initialize', (_, { onEach }) =>"],
      [bloc, byHand, owned],
    ],
  ],
  wrong: {
    'hard-coded pulse': {
      edits: [[bloc, 'emit(bpm)', 'emit(64)']],
      message: 'The sensor read 71',
    },
    'released only on close': {
      edits: [[bloc, owned, `this.disposables.add(${byHand})`]],
      message: '2 subscriptions are open',
    },
  },
} satisfies Answers;
