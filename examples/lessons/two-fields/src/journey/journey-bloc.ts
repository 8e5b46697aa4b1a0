import { Bloc } from '@de-comp/runtime';

export type End = 'from' | 'to';

export type JourneyEvent = {
  type: 'endChanged';
  end: End;
  station: string | undefined;
};

export interface JourneyState extends Partial<Record<End, string>> {
  status: 'incomplete' | 'sameStation' | 'ready';
}

export class JourneyBloc extends Bloc<JourneyEvent, JourneyState> {
  constructor() {
    super({ status: 'incomplete' });

    // #region rule
    this.on('endChanged', ({ end, station }, { emit }) => {
      const from = end === 'from' ? station : this.state.from;
      const to = end === 'to' ? station : this.state.to;
      const status =
        !from || !to ? 'incomplete' : from === to ? 'sameStation' : 'ready';
      emit({ from, to, status });
    });
    // #endregion
  }
}
