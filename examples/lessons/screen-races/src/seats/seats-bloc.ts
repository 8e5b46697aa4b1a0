import { Bloc, restartable } from '@de-comp/runtime';

export type Seat = { city: string; name: string; isTaken: boolean };

export interface SeatsRepository {
  seats(city: string): Promise<Seat[]>;
  /** Keeps a seat for a few minutes. A hold that is not used lapses. */
  hold(name: string): Promise<void>;
}

type Event = { type: 'initialize'; city: string } | { type: 'seatPressed'; seat: Seat };
type State = {
  status: 'loading' | 'loaded' | 'failed';
  seats: Seat[];
  hold?: { name: string; status: 'pending' | 'held' | 'failed' };
};
type Action = { type: 'seatHeld'; seat: Seat };

export class SeatsBloc extends Bloc<Event, State, Action> {
  constructor(repository: SeatsRepository) {
    super({ status: 'loading', seats: [] });

    this.on(
      'initialize',
      async ({ city }, { emit }) => {
        emit({ status: 'loading', seats: [] });
        try {
          const seats = await repository.seats(city);
          emit({ ...this.state, status: 'loaded', seats });
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: restartable() },
    );

    this.on(
      'seatPressed',
      async ({ seat }, { emit, emitAction }) => {
        const { name } = seat;
        emit({ ...this.state, hold: { name, status: 'pending' } });
        try {
          await repository.hold(name);
          emit({ ...this.state, hold: { name, status: 'held' } });
          emitAction({ type: 'seatHeld', seat });
        } catch {
          emit({ ...this.state, hold: { name, status: 'failed' } });
        }
      },
      { transformer: restartable() },
    );
  }
}
