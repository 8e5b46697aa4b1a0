import { Bloc } from '@de-comp/runtime';

type Seat = { city: string; name: string };

type Event = { type: 'cityPressed'; city: string } | { type: 'seatAdded'; seat: Seat };
type State = { city: string; seat?: Seat };
type Action = { type: 'trainChosen'; city: string };

export class TicketBloc extends Bloc<Event, State, Action> {
  constructor(city: string) {
    super({ city });

    this.on('cityPressed', ({ city }, { emit, emitAction }) => {
      emit({ city });
      emitAction({ type: 'trainChosen', city });
    });

    this.on('seatAdded', ({ seat }, { emit }) => emit({ ...this.state, seat }));
  }
}
