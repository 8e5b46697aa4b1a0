import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const coordinator = 'weather-coordinator.tsx';

export default {
  tasks: [
    [
      [
        coordinator,
        'TODO: listen to CityPickerBloc',
        `useActions(CityPickerBloc, {
          citySelected: (action) => weather.add({ ...action, type: 'cityChosen' }),
        });`,
      ],
    ],
    [
      [
        coordinator,
        'TODO: listen to WeatherBloc',
        `useActions(WeatherBloc, {
          cityOpened(opened) {
            preferences.change({ recent: opened.recent });
            preferences.change({ city: opened.city });
            forecast.add({ type: 'initialize', city: opened.city });
          },
        });`,
      ],
    ],
  ],
  wrong: {
    'hard-coded city': {
      edits: [
        [
          coordinator,
          "'initialize', city: opened.city",
          "'initialize', city: { ...opened.city, id: 'berlin', name: 'Berlin', names: {} }",
        ],
      ],
      message: 'is not Cairo’s',
    },
    'the city is not saved': {
      edits: [[coordinator, 'preferences.change({ city: opened.city });', '']],
      message: 'a reload would open on',
    },
    'the recent cities are not saved': {
      edits: [[coordinator, 'preferences.change({ recent: opened.recent });', '']],
      message: 'were not saved',
    },
  },
} satisfies Answers;
