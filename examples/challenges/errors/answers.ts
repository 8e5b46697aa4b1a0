import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'voucher-bloc.ts';

export default {
  tasks: [
    [[bloc, "{ type: 'offline' }", "{ type: 'unexpected' }"]],
    [[bloc, 'catch {', 'catch (error) { this.addError(error);']],
  ],
  wrong: {
    'hard-coded report': {
      edits: [[bloc, 'addError(error)', "addError(new Error('A bug'))"]],
      message: 'another error',
    },
    'every failure is unexpected': {
      edits: [[bloc, 'result.failure', "{ type: 'unexpected' }"]],
      message: "should see 'offline'",
    },
  },
} satisfies Answers;
