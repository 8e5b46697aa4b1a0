import { Bloc } from '@de-comp/runtime';

type Event = { type: 'cityPressed'; city: string };
type State = { cities: string[]; current?: string };
type Action = { type: 'citySelected'; city: string };

export class CitiesBloc extends Bloc<Event, State, Action> {
  constructor() {
    super({ cities: ['Cairo', 'Lisbon', 'Oslo'] });

    this.on('cityPressed', ({ city }, { emit, emitAction }) => {
      emit({ ...this.state, current: city });
      emitAction({ type: 'citySelected', city });
    });
  }
}
