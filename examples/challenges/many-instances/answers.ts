import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const widget = 'maps-widget.tsx';
const key = '`map-${name}`';

export default {
  tasks: [[[widget, 'key={index}', `key={${key}}`]]],
  wrong: {
    'hard-coded map': {
      edits: [[widget, key, "name === 'Cairngorms' ? name : index"]],
      message: 'removing the row above',
    },
    'a new key for each position': {
      edits: [[widget, key, 'name + index']],
      message: 'belongs to no map',
    },
  },
} satisfies Answers;
