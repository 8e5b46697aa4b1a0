import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const view = 'weather-view.tsx';
const widget = 'settings-widget.tsx';

export default {
  tasks: [
    [
      [
        view,
        "settingsLocalization('en')",
        'localized(language, (code) => settingsLocalization(code))',
      ],
    ],
    [[widget, '= english;', '= useLocalization(SettingsBloc);']],
  ],
  wrong: {
    'hard-coded Arabic': {
      edits: [
        [
          view,
          'settingsLocalization(code)',
          "settingsLocalization(code === 'en' ? 'en' : 'ar')",
        ],
      ],
      message: "now 'de'",
    },
    'the text is read once': {
      edits: [[widget, 'useLocalization(SettingsBloc)', 'bloc.localization']],
      message: 'Read it with useLocalization',
    },
  },
} satisfies Answers;
