import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const main = 'main.playground.tsx';

export default {
  tasks: [
    [[main, 'new MemoryTodosApi(sampleTodos)', 'new BrowserStorageTodosApi(`todos`)']],
  ],
  wrong: {
    'hard-coded todos': {
      edits: [
        [
          main,
          'new BrowserStorageTodosApi(`todos`)',
          "new MemoryTodosApi([{ ...sampleTodos[0]!, title: 'Buy tea' }])",
        ],
      ],
      message: 'not in the browser’s storage',
    },
    'another name': {
      edits: [[main, '`todos`', "'tasks'"]],
      message: 'under the name “todos”',
    },
  },
  harmless: {
    "main.playground.tsx: negate localStorage.getItem('todos-sampled') === null":
      'No samples are saved, and they are optional.',
    'main.playground.tsx: delete for (const todo of sampleTodos) void api.save(todo);':
      'No samples are saved, and they are optional.',
  },
} satisfies Answers;
