import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'new-todo-bloc.ts';
const note = 'quick-note.tsx';
const inbox = 'inbox.tsx';

export default {
  tasks: [
    [
      [bloc, 'type Action =', "type Action = { type: 'gaveUp' } |"],
      [
        bloc,
        "'cancelled', (_, { emit }) => {",
        "'cancelled', (_, { emit, emitAction }) => { emitAction({ type: 'gaveUp' });",
      ],
    ],
    [[note, 'todoWritten:', "gaveUp() { setOutcome('Discarded.'); }, todoWritten:"]],
    [[inbox, 'todoWritten:', 'gaveUp: () => undefined, todoWritten:']],
  ],
  typeOnlyTasks: [3],
  wrong: {
    'hard-coded outcome': {
      edits: [[note, "'Noted.'", "'Discarded.'"]],
      message: 'no longer says “Noted.”',
    },
    'an empty submit cancels': {
      edits: [
        [
          bloc,
          'return emit({ title, invalid: true });',
          "return emitAction({ type: 'gaveUp' });",
        ],
      ],
      message: 'Submitting an empty form',
    },
    'only an empty form cancels': {
      edits: [
        [
          bloc,
          "emitAction({ type: 'gaveUp' });",
          "if (!this.state.title) emitAction({ type: 'gaveUp' });",
        ],
      ],
      message: 'gave 1 Actions',
    },
    'the inbox is emptied': {
      edits: [[inbox, '() => undefined', '() => setTitles([])']],
      message: 'changed the inbox’s list',
    },
  },
} satisfies Answers;
