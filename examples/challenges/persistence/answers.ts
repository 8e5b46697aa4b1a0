import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const cubit = 'preferences-cubit.ts';
const guard = "if (typeof old.large !== 'boolean') throw new Error('No size');";

export default {
  tasks: [
    [
      [
        cubit,
        'onFailure:',
        `migrations: {
          1(data) {
            const old = data as Record<string, unknown>;
            ${guard}
            return { serif: old.serif, size: old.large ? 24 : 16 };
          },
        },
        onFailure:`,
      ],
    ],
  ],
  wrong: {
    'hard-coded size': {
      edits: [[cubit, 'old.large ? 24 : 16', '24']],
      message: 'should give 16 pixels',
    },
    'old data is trusted': {
      edits: [[cubit, guard, '']],
      message: 'should give a failure',
    },
    'the version goes back': {
      edits: [[cubit, 'version: 2', 'version: 1']],
      message: 'It gives a failure',
    },
  },
} satisfies Answers;
