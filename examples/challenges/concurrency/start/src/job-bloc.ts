import { Bloc, type EventTransformer } from '@de-comp/runtime';

export type JobEvent = { type: 'fired'; id: number };
export type Work = (id: number, signal: AbortSignal) => Promise<void>;

/** Its state is the events that were handled to the end. */
export class JobBloc extends Bloc<JobEvent, number[]> {
  constructor(work: Work, transformer: EventTransformer<JobEvent>) {
    super([]);

    this.on(
      'fired',
      ({ id }, { emit, signal }) => {
        void work(id, signal).then(() => emit([...this.state, id]));
      },
      { transformer },
    );
  }
}
