import { Bloc, restartable } from '@de-comp/runtime';

export interface OutlookRepository {
  /** The highest temperature of each coming day, in Celsius. */
  highs(city: string): Promise<number[]>;
}

type Event = { type: 'initialize'; city: string } | { type: 'dayPicked'; day: number };
type State = { highs: number[]; day: number };

export class OutlookBloc extends Bloc<Event, State> {
  constructor(repository: OutlookRepository) {
    super({ highs: [], day: 0 });

    this.on(
      'initialize',
      async ({ city }, { emit }) => {
        emit({ highs: await repository.highs(city), day: 0 });
      },
      { transformer: restartable() },
    );
    this.on('dayPicked', ({ day }, { emit }) => emit({ ...this.state, day }));
  }
}
