import { Bloc, type EventTransformer } from '@de-comp/runtime';

export type JobEvent = { type: 'fired'; id: number };
export type Work = (id: number, signal: AbortSignal) => Promise<void>;

// #region bloc
/** Its state is the events that were handled to the end. */
export class JobBloc extends Bloc<JobEvent, number[]> {
  constructor(work: Work, transformer: EventTransformer<JobEvent>) {
    super([]);

    this.on(
      'fired',
      async ({ id }, { emit, signal }) => {
        await work(id, signal);
        emit([...this.state, id]);
      },
      { transformer },
    );
  }
}
// #endregion
