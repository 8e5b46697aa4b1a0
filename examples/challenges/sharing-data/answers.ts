import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'shelf-bloc.ts';

export default {
  tasks: [[[bloc, '!book.read };', '!book.read }; repository.save(toggled);']]],
  wrong: {
    'hard-coded tick': {
      edits: [[bloc, '!book.read', 'true']],
      message: 'Middlemarch was unticked',
    },
  },
} satisfies Answers;
