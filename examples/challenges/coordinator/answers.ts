import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const coordinator = 'week-coordinator.tsx';

export default {
  tasks: [
    [
      [
        coordinator,
        'const navigate =',
        'const log = useBloc(HistoryBloc); const navigate =',
      ],
      [
        coordinator,
        'navigate(`/${city}/${day}`)',
        "{ void navigate(`/${city}/${day}`); log.add({ type: 'visited', label: `${day} in ${city}` }); }",
      ],
    ],
    [
      [
        coordinator,
        "week.add({ type: 'initialize', city })",
        "{ void navigate('/', { replace: true }); week.add({ type: 'initialize', city }); }",
      ],
    ],
  ],
  wrong: {
    'hard-coded label': {
      edits: [[coordinator, '`${day} in ${city}`', "'Oslo, Friday'"]],
      message: 'newest label is “Oslo, Friday”',
    },
    'hard-coded day': {
      edits: [[coordinator, '`${day} in', '`Friday in']],
      message: 'newest label is “Friday in Cairo”',
    },
    'one step back': {
      edits: [[coordinator, "navigate('/', { replace: true })", 'navigate(-1)']],
      message: 'a day is still open',
    },
  },
} satisfies Answers;
