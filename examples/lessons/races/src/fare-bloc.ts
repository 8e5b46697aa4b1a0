import { Bloc, concurrent } from '@de-comp/runtime';

export type Fare = { to: string; euros: number };

export interface FareRepository {
  fare(to: string): Promise<Fare>;
}

type FareEvent = { type: 'cityChosen'; city: string };
export type FareState = { city?: string; fare?: Fare; hasFailed?: boolean };

export class FareBloc extends Bloc<FareEvent, FareState> {
  constructor(repository: FareRepository) {
    super({});

    // #region handler
    this.on(
      'cityChosen',
      async ({ city }, { emit }) => {
        emit({ city });
        try {
          const fare = await repository.fare(city);
          emit({ ...this.state, fare });
        } catch {
          emit({ ...this.state, hasFailed: true });
        }
      },
      { transformer: concurrent() },
    );
    // #endregion
  }
}
