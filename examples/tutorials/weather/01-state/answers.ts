import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const widget = 'settings-widget.tsx';
const view = 'weather-view.tsx';

export default {
  tasks: [
    [[widget, "'fahrenheit'", 'useBlocState(SettingsBloc, (state) => state.unit)']],
    [
      [
        view,
        'return null;',
        `const create = () => new SettingsBloc();
        return <div><BlocProvider create={create} of={SettingsBloc}><SettingsWidget /></BlocProvider></div>;`,
      ],
    ],
  ],
  wrong: {
    'hard-coded unit': {
      edits: [[widget, '(state) => state.unit', "() => 'celsius'"]],
      message: 'changed to Fahrenheit',
    },
  },
} satisfies Answers;
