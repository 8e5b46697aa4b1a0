import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const change = 'apply-change.ts';

export default {
  tasks: [
    [
      [
        change,
        "TODO: 'todoToggled'",
        `case 'allToggled':
        case 'todoToggled': {
          const ids = 'id' in event ? [event.id] : todos.map(({ id }) => id);
          const write = repository.setCompleted(ids, event.completed);
          return outcomeOf(write);
        }`,
      ],
    ],
    [
      [change, 'TODO: set', 'if (!result.ok) return { writeFailure: result.failure };'],
      [change, 'return {};', 'return { writeFailure: undefined };'],
    ],
  ],
  wrong: {
    'hard-coded completed': {
      edits: [[change, 'event.completed', 'true']],
      message: 'unticking Eggs',
    },
    'hard-coded failure': {
      edits: [[change, 'result.failure', "{ type: 'storageFull' }"]],
      message: 'refused with storageBlocked',
    },
  },
} satisfies Answers;
