import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'job-bloc.ts';

export default {
  tasks: [[[bloc, 'void work(', 'return work(']]],
  wrong: {
    'hard-coded job': {
      edits: [[bloc, '[...this.state, id]', '[1]']],
      message: 'should be [1, 2]',
    },
    'the state does not wait': {
      edits: [[bloc, 'return work(', 'emit([id]); return work(']],
      message: 'before it has finished',
    },
    'a signal of its own': {
      edits: [[bloc, 'work(id, signal)', 'work(id, new AbortController().signal)']],
      message: 'not aborted',
    },
  },
} satisfies Answers;
