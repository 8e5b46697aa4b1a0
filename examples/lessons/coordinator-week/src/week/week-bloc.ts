import { Bloc, restartable } from '@de-comp/runtime';

export type Day = { name: string; celsius: number };

export interface WeekRepository {
  days(city: string): Promise<Day[]>;
}

type Event = { type: 'initialize'; city: string } | { type: 'dayPressed'; day: string };
type State = { city: string; days: Day[] };
type Action = { type: 'dayOpened'; city: string; day: string };

export class WeekBloc extends Bloc<Event, State, Action> {
  constructor(repository: WeekRepository) {
    super({ city: '', days: [] });

    this.on(
      'initialize',
      async ({ city }, { emit }) => emit({ city, days: await repository.days(city) }),
      { transformer: restartable() },
    );

    this.on('dayPressed', ({ day }, { emitAction }) => {
      emitAction({ type: 'dayOpened', city: this.state.city, day });
    });
  }
}
