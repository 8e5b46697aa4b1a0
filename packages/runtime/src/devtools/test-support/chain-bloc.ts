import { Bloc } from '../../index.js';

const plainTypes = ['now', 'later', 'timer', 'fromState', 'fromAction', 'fromCaller'] as const;
type Event = { type: 'start' | 'startTimer' | (typeof plainTypes)[number] };

/** Adds events to itself in every way. */
export class ChainBloc extends Bloc<Event, string[], { type: 'started' }> {
  constructor() {
    super([]);
    this.on('start', async (_, { emit, emitAction }) => {
      emit(['start']);
      emitAction({ type: 'started' });
      this.add({ type: 'now' });
      for (let turn = 0; turn < 5; turn++) await Promise.resolve();
      this.add({ type: 'later' });
    });
    this.on('startTimer', () => void setTimeout(() => this.add({ type: 'timer' }), 50));
    this.on(plainTypes, ({ type }, { emit }) => emit([...this.state, type].sort()));
  }
}
