import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const bloc = 'fare-bloc.ts';
const guard = "if (before.booking === 'busy') return;";
const showFailure = "emit({ ...this.state, booking: 'failed' });";

export default {
  tasks: [
    [[bloc, 'const to =', `${guard} const to =`]],
    [
      [
        bloc,
        'await repository.book(to);',
        `await repository.book(to).catch((error: unknown) => {
          ${showFailure}
          throw error;
        });`,
      ],
    ],
    [[bloc, "...before, booking: 'idle'", "...this.state, booking: 'idle'"]],
  ],
  alsoRight: {
    'a second press waits its turn': [
      [bloc, guard, ''],
      [bloc, 'Bloc, restartable', 'Bloc, restartable, sequential'],
      [bloc, 'to] }); });', 'to] }); }, { transformer: sequential() });'],
    ],
  },
  wrong: {
    'hard-coded city': {
      edits: [[bloc, 'repository.book(to)', "repository.book('Oslo')"]],
      message: 'the server booked Oslo and Oslo',
    },
    'restartable() on a write': {
      edits: [
        [bloc, guard, ''],
        [bloc, 'to] }); });', 'to] }); }, { transformer: restartable() });'],
      ],
      message: 'booked twice. It happens in this order:\n1. You choose Oslo.',
    },
    'a failure counts as booked': {
      edits: [[bloc, 'throw error;', '']],
      message: 'The server booked nothing, but the screen lists Oslo.',
    },
    'a failure is not shown': {
      edits: [[bloc, "booking: 'failed' }", "booking: 'idle' }"]],
      message: "should be 'failed'",
    },
    'no second try': {
      edits: [[bloc, "=== 'busy'", "!== 'idle'"]],
      message: 'pressing Book again',
    },
    'the old state comes back after a failure': {
      edits: [[bloc, showFailure, "emit({ ...before, booking: 'failed' });"]],
      message: 'went back to an earlier state',
    },
    'the city is read after the reply': {
      edits: [[bloc, 'before.booked, to]', "before.booked, this.state.city ?? '']"]],
      message: 'The server booked Oslo, but the screen lists Rome.',
    },
  },
} satisfies Answers;
