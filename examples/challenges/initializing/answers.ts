import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'departures-bloc.ts';

export default {
  tasks: [
    [[bloc, '...this.state, compact', '...this.state, compact, board: undefined']],
  ],
  wrong: {
    'hard-coded order': {
      edits: [[bloc, 'board: undefined', 'board: undefined, byName: false']],
      message: 'changed the sort order',
    },
    'a new bloc for each station': {
      edits: [['departures-view.tsx', '<View', '<View key={stationId}']],
      message: 'changed the sort order',
    },
    'compact is dropped': {
      edits: [[bloc, 'compact, board:', 'board:']],
      message: 'Compact was switched on',
    },
  },
} satisfies Answers;
