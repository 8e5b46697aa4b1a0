import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { TallyLocalization } from './tally-localization';

const limit = 12;

type Event = { type: 'added' } | { type: 'finished' };
type Refusal = 'empty' | 'full';
type State = { left: number; refusal?: Refusal };

// #region bloc
export class TallyBloc extends Bloc<Event, State, never, TallyLocalization> {
  constructor(localization: LocalizationInput<TallyLocalization>) {
    super({ left: 2 }, { localization });
    // #endregion

    this.on('added', (_, { emit }) => {
      const { left } = this.state;
      emit(left < limit ? { left: left + 1 } : { left, refusal: 'full' });
    });

    // #region finished
    this.on('finished', (_, { emit }) => {
      const { left } = this.state;
      emit(left > 0 ? { left: left - 1 } : { left, refusal: 'empty' });
    });
    // #endregion
  }

  // #region explain
  explain(refusal: Refusal): string {
    const text = this.localization;
    return refusal === 'full' ? text.listFull(limit) : text.nothingToFinish;
  }
  // #endregion
}
