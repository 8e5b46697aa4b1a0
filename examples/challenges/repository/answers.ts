import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const repository = 'buoy-repository.ts';

export default {
  tasks: [
    [[repository, '=> NEVER', '=> api.signals(city)']],
    [
      [
        repository,
        ', };',
        `.pipe(map((signal) => success({
          raining: ['RAIN', 'STORM'].includes(signal.sky),
          celsius: Math.round((signal.air.kelvin - 273.15) * 10) / 10,
        }))), };`,
      ],
    ],
    [
      [
        repository,
        ', };',
        ".pipe(catchError(() => [failure({ type: 'offline' as const })])), };",
      ],
    ],
  ],
  wrong: {
    'hard-coded city': {
      edits: [[repository, 'api.signals(city)', "api.signals('Bergen')"]],
      message: 'asked for Cork',
    },
    'hard-coded temperature': {
      edits: [[repository, 'signal.air.kelvin - 273.15', '20']],
      message: 'is 8 °C',
    },
    'a storm is dry': {
      edits: [[repository, "'RAIN', 'STORM'", "'RAIN'"]],
      message: 'For STORM',
    },
  },
} satisfies Answers;
