import { Bloc } from '@de-comp/runtime';

type Event = { type: 'titleChanged'; title: string } | { type: 'submitted' };
type State = { title: string; invalid: boolean };

// #region bloc
type Action = { type: 'todoWritten'; title: string };

export class NewTodoBloc extends Bloc<Event, State, Action> {
  constructor() {
    super({ title: '', invalid: false });

    this.on('titleChanged', ({ title }, { emit }) => {
      emit({ title, invalid: false });
    });

    this.on('submitted', (_, { emit, emitAction }) => {
      const title = this.state.title.trim();
      if (title === '') return emit({ title, invalid: true });

      emit({ title: '', invalid: false });
      emitAction({ type: 'todoWritten', title });
    });
  }
}
// #endregion
