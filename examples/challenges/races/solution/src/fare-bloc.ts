import { Bloc, droppable, restartable } from '@de-comp/runtime';

export type Fare = { to: string; euros: number };

export interface FareRepository {
  fare(to: string): Promise<Fare>;
  /** Rejects if the trip was not booked. */
  book(to: string): Promise<void>;
}

type FareEvent = { type: 'cityChosen'; city: string } | { type: 'bookPressed' };

export interface FareState {
  city?: string;
  fare?: Fare;
  hasFailed?: boolean;
  booking: 'idle' | 'busy' | 'failed';
  booked: string[];
}

export class FareBloc extends Bloc<FareEvent, FareState> {
  constructor(repository: FareRepository) {
    super({ booking: 'idle', booked: [] });

    this.on(
      'bookPressed',
      async (_, { emit }) => {
        const to = this.state.fare?.to;
        if (!to || this.state.booked.includes(to)) return;

        emit({ ...this.state, booking: 'busy' });
        try {
          await repository.book(to);
          emit({ ...this.state, booking: 'idle', booked: [...this.state.booked, to] });
        } catch {
          emit({ ...this.state, booking: 'failed' });
        }
      },
      { transformer: droppable() },
    );

    this.on(
      'cityChosen',
      async ({ city }, { emit }) => {
        const { booking, booked } = this.state;
        emit({ city, booking, booked });
        try {
          const fare = await repository.fare(city);
          emit({ ...this.state, fare });
        } catch {
          emit({ ...this.state, hasFailed: true });
        }
      },
      { transformer: restartable() },
    );
  }
}
