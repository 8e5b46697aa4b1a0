import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'edit-bloc.ts';

export default {
  tasks: [
    [
      [
        bloc,
        'TODO',
        `if (!draft.title.trim()) {
          emitAction({ type: 'titleLeftBlank' });
          emit({ draft, status: 'titleBlank' });
          return;
        }`,
      ],
    ],
    [
      [
        bloc,
        "}); this.on('cancelled'",
        `emit({ draft, status: 'saving' });
        const { id, description, original } = draft;
        const result = await repository.save({ id, description, original, title: draft.title.trim() });
        // TODO: report.
        });
        this.on('cancelled'`,
      ],
    ],
    [
      [
        bloc,
        'TODO: report',
        `if (result.ok) {
          emit({ draft, status: 'saved' });
          emitAction({ type: 'saved' });
        } else emit({ draft, status: 'failed', failure: result.failure });`,
      ],
    ],
    [
      [
        bloc,
        'const { draft } = this.state;',
        `const { draft } = this.state;
        if (['saving', 'saved'].includes(this.state.status)) return;`,
      ],
    ],
    [
      [
        bloc,
        'if (result.ok) {',
        'if (this.state.draft.id !== id) return; if (result.ok) {',
      ],
    ],
  ],
  wrong: {
    'a click after a fast save': {
      edits: [[bloc, "['saving', 'saved']", "['saving']"]],
      message: 'saved the todo again',
    },
    'hard-coded title': {
      edits: [[bloc, 'title: draft.title.trim()', "title: 'Tea'"]],
      message: 'the repository got',
    },
    'the original text is left out': {
      edits: [[bloc, 'original, title', 'title']],
      message: 'taken for a new todo',
    },
    'hard-coded failure': {
      edits: [[bloc, 'result.failure', "{ type: 'storageFull' }"]],
      message: 'refused with storageBlocked',
    },
    'spaces count as a title': {
      edits: [[bloc, '!draft.title.trim()', '!draft.title']],
      message: 'was saved',
    },
  },
  harmless: {
    'edit-bloc.ts: delete { transformer: droppable() },':
      'The look at the status also stops a click during the save.',
  },
} satisfies Answers;
