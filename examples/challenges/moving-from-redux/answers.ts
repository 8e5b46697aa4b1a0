import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const file = 'tools-repository.ts';
const request = 'const request = store.dispatch(tools.initiate());';
const release = 'finalize(() => request.unsubscribe()),';

export default {
  tasks: [
    [
      [file, '{ map }', '{ defer, finalize, map }'],
      [file, 'tools: () => {', 'tools: () => defer(() => {'],
      [
        file,
        'void store.dispatch(tools.initiate(undefined, { subscribe: false }));',
        request,
      ],
      [file, '.pipe(', `.pipe(${release}`],
      [file, '); }, async borrow', '); }), async borrow'],
    ],
  ],
  wrong: {
    'hard-coded tools': {
      edits: [
        [file, 'data, loading', "data: [{ id: '', name: '', onShelf: 1 }], loading"],
      ],
      message: 'a count of 2',
    },
    'never released': {
      edits: [[file, release, '']],
      message: 'Nobody watches the entry',
    },
    'one subscription for all watchers': {
      edits: [[file, 'defer(() => {', '((make) => make())(() => {']],
      message: 'the other lost the entry',
    },
  },
} satisfies Answers;
