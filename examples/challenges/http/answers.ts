import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const file = 'request.ts';
const isError = 'status < 200 || status > 299';

export default {
  tasks: [
    [
      [
        file,
        'await response.text();',
        `await response.text();
        const { status } = response;
        if (${isError}) return failure({ type: 'status', status, body });`,
      ],
    ],
  ],
  wrong: {
    'hard-coded 409': {
      edits: [[file, isError, 'status === 409']],
      message: 'answered 404',
    },
    'only 200 is a success': {
      edits: [[file, isError, 'status !== 200']],
      message: 'answered 201',
    },
  },
} satisfies Answers;
