import { Bloc } from '../../index.js';

type Event = { type: 'start' | 'now' | 'later' | 'timer' | 'fromState' | 'fromAction' };

/** Adds events to itself in every way. It has a file of its own, as source maps blur a class's lines. */
export class ChainBloc extends Bloc<Event, string[], { type: 'started' }> {
  constructor() {
    super([]);
    this.on('start', async (_, { emit, emitAction }) => {
      emit(['start']);
      emitAction({ type: 'started' });
      this.add({ type: 'now' });
      setTimeout(() => this.add({ type: 'timer' }), 50);
      await new Promise((resolve) => setTimeout(resolve, 10));
      this.add({ type: 'later' });
    });
    this.on(['now', 'later', 'timer', 'fromState', 'fromAction'], ({ type }, { emit }) =>
      emit([...this.state, type].sort()),
    );
  }
}
