import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'settings-bloc.ts';
const coordinator = 'weather-coordinator.tsx';

export default {
  tasks: [
    [
      [
        bloc,
        'emit({ unit }); // TODO: tell the outside, if the unit is a new one.',
        `const isNew = this.state.unit !== unit;
        emit({ unit });
        if (isNew) emitAction({ unit, type: 'unitChanged' });`,
      ],
    ],
    [
      [
        coordinator,
        'TODO',
        'useActions(SettingsBloc, { unitChanged: (action) => forecast.add(action) });',
      ],
    ],
  ],
  wrong: {
    'hard-coded unit in the Action': {
      edits: [[bloc, '{ unit, type', "{ unit: 'fahrenheit', type"]],
      message: "'celsius' was chosen",
    },
    'hard-coded unit in the Coordinator': {
      edits: [[coordinator, 'add(action)', "add({ ...action, unit: 'fahrenheit' })"]],
      message: 'stayed in Fahrenheit',
    },
    'the current unit is announced': {
      edits: [[bloc, 'if (isNew)', '']],
      message: 'chosen again',
    },
  },
} satisfies Answers;
