import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'packing-bloc.ts';
const queued =
  'const turn = last.then(() => repository.save(item)); last = turn.catch(() => {}); await turn;';

export default {
  tasks: [
    [
      [
        bloc,
        "this.on( 'changeQueued'",
        "let last = Promise.resolve(); this.on('changeQueued'",
      ],
      [bloc, 'await repository.save(item);', queued],
      [bloc, 'refused }); } }, { transformer: restartable() },', 'refused }); } },'],
    ],
  ],
  wrong: {
    'hard-coded tick': {
      edits: [
        [bloc, 'repository.save(item)', 'repository.save({ ...item, isPacked: true })'],
      ],
      message: 'should have nothing packed',
    },
    'saves side by side': {
      edits: [[bloc, queued, 'await repository.save(item);']],
      message: 'It has Torch',
    },
  },
} satisfies Answers;
