import { Bloc } from '@de-comp/runtime';

type Event =
  | { type: 'titleChanged'; title: string }
  | { type: 'submitted' }
  | { type: 'cancelled' };
type State = { title: string; invalid: boolean };

type Action = { type: 'todoWritten'; title: string } | { type: 'discarded' };

export class NewTodoBloc extends Bloc<Event, State, Action> {
  constructor() {
    super({ title: '', invalid: false });

    this.on('titleChanged', ({ title }, { emit }) => {
      emit({ title, invalid: false });
    });

    this.on('cancelled', (_, { emit, emitAction }) => {
      emit({ title: '', invalid: false });
      emitAction({ type: 'discarded' });
    });

    this.on('submitted', (_, { emit, emitAction }) => {
      const title = this.state.title.trim();
      if (title === '') return emit({ title, invalid: true });

      emit({ title: '', invalid: false });
      emitAction({ type: 'todoWritten', title });
    });
  }
}
