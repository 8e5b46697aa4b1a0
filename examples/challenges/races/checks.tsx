import type { OrderRecord } from '@de-comp/runtime/testing';
import {
  inEveryOrder,
  must,
  send,
  unanswered,
  type Check,
  type NamedStep,
} from '../../checks';
import { FareBloc, type FareRepository } from '../../lessons/races/src/fare-bloc';

const offline = new Error('offline');

const repository: FareRepository = {
  fare: async (to) => ({ to, euros: 50 }),
  book: async () => {},
};

const choose = (city: string): NamedStep<FareBloc> => [
  `You choose ${city}.`,
  (bloc) => bloc.add({ type: 'cityChosen', city }),
];
const book: NamedStep<FareBloc> = [
  'You press Book.',
  (bloc) => bloc.add({ type: 'bookPressed' }),
];

const list = (cities: readonly unknown[]): string => cities.join(' and ') || 'nothing';

/** What has to hold after any order: the screen says what the server did. */
function mustMatchServer(
  { state }: FareBloc,
  { calls, failedCalls }: OrderRecord<FareBloc>,
): void {
  const bookings = calls.filter(({ method }) => method === 'book');
  const trips = bookings
    .filter((call) => !failedCalls.includes(call))
    .map(({ args }) => args[0]);
  must(new Set(trips).size === trips.length, 'The same trip was booked twice.');
  must(state.booking !== 'busy', 'The button says “Booking…” for ever.');
  must(
    list(state.booked.toSorted()) === list(trips.toSorted()),
    `The server booked ${list(trips)}, but the screen lists ${list(state.booked)}.`,
  );
  if (bookings.length !== 1) return;
  const expected = trips.length === 0 ? 'failed' : 'idle';
  must(
    state.booking === expected,
    `At the end, booking is '${state.booking}' and should be '${expected}'.`,
  );
}

function explore(
  steps: NamedStep<FareBloc>[],
  { canFail = false, city = 'Oslo' } = {},
): Promise<void> {
  return inEveryOrder(steps, {
    build: (control) => new FareBloc(control(repository)),
    failWith: canFail ? () => Promise.reject(offline) : undefined,
    // A right answer may pass the error on, once it has shown the failure.
    errors: [offline],
    verify(bloc, record) {
      const { fare, hasFailed } = bloc.state;
      must(
        bloc.state.city === city && (fare ? fare.to === city : hasFailed),
        `${city} was chosen last, but the screen went back to an earlier state.`,
      );
      mustMatchServer(bloc, record);
    },
  });
}

export default [
  {
    name: 'Book books the chosen trip, and then another',
    async run() {
      const asked: string[] = [];
      const bloc = new FareBloc({
        ...repository,
        book: async (to) => void asked.push(to),
      });
      for (const city of ['Oslo', 'Rome']) {
        await send(bloc, { type: 'cityChosen', city });
        await send(bloc, { type: 'bookPressed' });
      }
      must(
        list(asked) === 'Oslo and Rome',
        `Book was pressed for Oslo and for Rome, but the server booked ${list(asked)}.`,
      );
    },
  },
  {
    name: 'The button says that a booking is on its way',
    async run() {
      const bloc = new FareBloc({ ...repository, book: unanswered });
      await send(bloc, { type: 'cityChosen', city: 'Oslo' });
      await send(bloc, { type: 'bookPressed' });
      must(
        bloc.state.booking === 'busy',
        "Until the server answers, booking should be 'busy'.",
      );
    },
  },
  {
    name: 'A double click books one trip',
    run: () => explore([choose('Oslo'), book, book]),
  },
  {
    name: 'A failure is shown, and the traveller can try again',
    async run() {
      await explore([choose('Oslo'), book], { canFail: true });

      let attempts = 0;
      const bloc = new FareBloc({
        ...repository,
        book: () => (attempts++ === 0 ? Promise.reject(offline) : Promise.resolve()),
      });
      await send(bloc, { type: 'cityChosen', city: 'Rome' });
      await send(bloc, { type: 'bookPressed' });
      await send(bloc, { type: 'bookPressed' });
      must(
        list(bloc.state.booked) === 'Rome' && bloc.state.booking === 'idle',
        'After a failure, pressing Book again did not book the trip.',
      );
    },
  },
  {
    name: 'A booking’s reply does not undo a later choice',
    async run() {
      const steps = [choose('Oslo'), book, choose('Rome')];
      await explore(steps, { city: 'Rome' });
      await explore(steps, { city: 'Rome', canFail: true });
      await explore([...steps, book], { city: 'Rome' });
    },
  },
] satisfies Check[];
