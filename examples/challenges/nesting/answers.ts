import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const view = 'review-view.tsx';
const clear = "rating.add({ type: 'cleared' })";

export default {
  tasks: [
    [
      [
        view,
        "rating.add({ type: 'starPressed', stars: 0 })",
        `{ if (rating.state > 0) ${clear}; }`,
      ],
    ],
  ],
  wrong: {
    'hard-coded thanks': {
      edits: [['review-bloc.ts', 'lastSent: this.state.stars', 'lastSent: 4']],
      message: '2 of 5 was sent',
    },
    'the stars are left alone': { edits: [[view, clear, '']], message: 'still lit' },
    'no stars are never passed on': {
      edits: [[view, '=> review.add(', '=> stars > 0 && review.add(']],
      message: 'taken back',
    },
  },
} satisfies Answers;
