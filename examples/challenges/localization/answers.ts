import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const contract = 'tally-localization.ts';
const layout = 'tally-layout.tsx';
const strings = 'plain-strings.ts';
const catalogue = 'icu-catalogue.ts';

export default {
  tasks: [
    [
      [contract, 'add: string;', 'add: string; estimate: (count: number) => string;'],
      [layout, 'Done in {left} days', '{text.estimate?.(left)}'],
    ],
    [
      [
        strings,
        "add: 'Add one',",
        "add: 'Add one', estimate: (n) => `Done in ${n} day${n > 1 ? 's' : ''}.`,",
      ],
      [
        strings,
        "add: 'Hinzufügen',",
        "add: 'Hinzufügen', estimate: (n) => `Fertig in ${n} Tag${n > 1 ? 'en' : ''}.`,",
      ],
    ],
    [
      [
        catalogue,
        "add: translate('add'),",
        "add: translate('add'), estimate: (n) => translate('doneIn', { days: n }),",
      ],
    ],
  ],
  wrong: {
    'a wrong German plural': {
      edits: [[strings, "'en' : ''", "'e' : ''"]],
      message: 'should say “Fertig in 2 Tagen”. The lines are “Fertig in 2 Tage”',
    },
    'hard-coded numbers': {
      edits: [[strings, 'Done in ${n}', 'Done in ${n > 1 ? 2 : 1}']],
      message: '“Done in 3 days”',
    },
    'the Layout picks the words': {
      edits: [
        [
          layout,
          '{text.estimate?.(left)}',
          "{text.add.length > 1 ? text.estimate(left) : 'Done'}",
        ],
      ],
      message: 'chose its own words',
    },
  },
} satisfies Answers;
