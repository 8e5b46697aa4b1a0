import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const change = 'apply-change.ts';

export default {
  tasks: [
    [
      [
        change,
        "case 'allToggled':",
        `case 'todoDeleted': {
          const one = todos.filter(({ id }) => id === event.id);
          return outcomeOf(repository.delete(idsOf(one)), { deleted: one });
        }
        case 'allToggled':`,
      ],
    ],
    [
      [
        change,
        "case 'allToggled':",
        `case 'completedCleared': {
          const done = todos.filter((todo) => todo.completed);
          return outcomeOf(repository.delete(idsOf(done)), { deleted: done });
        }
        case 'allToggled':`,
      ],
    ],
    [
      [
        change,
        "case 'allToggled':",
        `case 'deletionUndone':
          return outcomeOf(repository.restore(deleted.map(({ id }) => id)), { deleted: [] });
        case 'allToggled':`,
      ],
    ],
  ],
  wrong: {
    'Undo after a refused clearing': {
      edits: [
        [
          change,
          'delete(idsOf(done)), { deleted: done })',
          'delete(idsOf(done))).then((outcome) => ({ ...outcome, deleted: done }))',
        ],
      ],
      message: '“Clear completed” was refused',
    },
    'a refused Undo forgets the todos': {
      edits: [
        [
          change,
          ', { deleted: [] })',
          ').then((outcome) => ({ ...outcome, deleted: [] }))',
        ],
      ],
      message: 'Milk is lost',
    },
    'hard-coded first todo': {
      edits: [
        [change, 'todos.filter(({ id }) => id === event.id)', 'todos.slice(0, 1)'],
      ],
      message: 'deleting Bread',
    },
    'hard-coded completed todos': {
      edits: [[change, 'todos.filter((todo) => todo.completed)', 'todos.slice(1)']],
      message: 'unticking Eggs',
    },
    'Undo restores one todo': {
      edits: [[change, 'deleted.map(', 'deleted.slice(0, 1).map(']],
      message: 'After Undo',
    },
  },
} satisfies Answers;
