import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'settings-bloc.ts';
const widget = 'settings-widget.tsx';

export default {
  tasks: [
    [
      [
        bloc,
        'TODO',
        `this.on(['initialize', 'unitChosen'], (event, context) => {
          context.emit({ ...this.state, unit: event.unit });
        });`,
      ],
    ],
    [
      [
        widget,
        'const { unit } =',
        'const settings = useBloc(SettingsBloc); const { unit } =',
      ],
      [
        widget,
        '(unit) => {}',
        "(next) => settings.add({ unit: next, type: 'unitChosen' })",
      ],
    ],
  ],
  wrong: {
    'hard-coded unit in the bloc': {
      edits: [[bloc, 'event.unit', "'fahrenheit'"]],
      message: "carried 'celsius'",
    },
    'hard-coded unit in the Widget': {
      edits: [[widget, 'unit: next', "unit: 'fahrenheit'"]],
      message: 'Celsius was pressed',
    },
    'a toggle that ignores event.unit': {
      edits: [
        [
          bloc,
          'event.unit',
          "this.state.unit === 'celsius' ? 'fahrenheit' : 'celsius'",
        ],
      ],
      message: "carried 'fahrenheit'",
    },
  },
} satisfies Answers;
