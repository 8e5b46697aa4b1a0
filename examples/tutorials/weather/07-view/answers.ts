import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const contract = 'weather-contract.ts';
const view = 'weather-view.tsx';

export default {
  tasks: [
    [[contract, 'settingsContract, );', 'settingsContract, cityPickerContract);']],
    [
      [
        view,
        'TODO: the city',
        `cityPicker() {
          const text = localized(language, cityPickerLocalization);
          return new CityPickerBloc(cityPickerRepository(repository, language), text);
        },`,
      ],
    ],
    [[view, '<SettingsWidget /> <ForecastWidget />', '<div><WeatherWidget /></div>']],
  ],
  wrong: {
    'hard-coded language': {
      edits: [
        [
          view,
          'localized(language, cityPickerLocalization)',
          "cityPickerLocalization('en')",
        ],
      ],
      message: 'stayed English',
    },
    'the old Widgets stay': {
      edits: [[view, '<WeatherWidget />', '<SettingsWidget /><WeatherWidget />']],
      message: 'shown twice',
    },
  },
} satisfies Answers;
