import { Bloc } from '@de-comp/runtime';

type Event = { type: 'visited'; label: string };

/** The last three labels, newest first. */
export class HistoryBloc extends Bloc<Event, string[]> {
  constructor() {
    super([]);

    this.on('visited', ({ label }, { emit }) => {
      emit([...new Set([label, ...this.state])].slice(0, 3));
    });
  }
}
