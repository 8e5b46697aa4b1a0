import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'store-bloc.ts';
const widget = 'store-widget.tsx';

export default {
  tasks: [
    [
      [bloc, 'hasFailed: boolean;', 'hasFailed: boolean; hasLoaded?: boolean;'],
      [bloc, 'isLoading: true', 'isLoading: true, hasFailed: false'],
      [
        bloc,
        'isLoading: false, subjects',
        'isLoading: false, hasLoaded: true, subjects',
      ],
      [widget, 'subjects }', 'subjects, hasLoaded }'],
      [widget, 'subjects.length > 0', 'hasLoaded'],
    ],
  ],
  wrong: {
    'hard-coded ready': {
      edits: [[widget, 'hasLoaded ?', 'true ?']],
      message: 'should say “idle”',
    },
    'no mail counts as idle': {
      edits: [[widget, 'hasLoaded ?', 'subjects.length ?']],
      message: 'should say “ready”',
    },
    'a failure empties the list': {
      edits: [[bloc, 'hasFailed: true', 'hasFailed: true, subjects: []']],
      message: 'should list Lunch',
    },
  },
} satisfies Answers;
