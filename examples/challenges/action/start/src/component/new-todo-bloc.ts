import { Bloc } from '@de-comp/runtime';

type Event =
  | { type: 'titleChanged'; title: string }
  | { type: 'submitted' }
  | { type: 'cancelled' };
type State = { title: string; invalid: boolean };

type Action = { type: 'todoWritten'; title: string };

export class NewTodoBloc extends Bloc<Event, State, Action> {
  constructor() {
    super({ title: '', invalid: false });

    this.on('titleChanged', ({ title }, { emit }) => {
      emit({ title, invalid: false });
    });

    this.on('cancelled', (_, { emit }) => {
      emit({ title: '', invalid: false });
      // TODO: tell the host.
    });

    this.on('submitted', (_, { emit, emitAction }) => {
      const title = this.state.title.trim();
      if (title === '') return emit({ title, invalid: true });

      emit({ title: '', invalid: false });
      emitAction({ type: 'todoWritten', title });
    });
  }
}
