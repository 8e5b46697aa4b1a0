import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { CounterLocalization } from './contracts';

// #region bloc
export type CounterEvent = { type: 'incremented' } | { type: 'decremented' };

export class CounterBloc extends Bloc<
  CounterEvent,
  number,
  never,
  CounterLocalization
> {
  constructor(localization: LocalizationInput<CounterLocalization>) {
    super(0, { localization });

    this.on('incremented', (_, { emit }) => emit(this.state + 1));
    this.on('decremented', (_, { emit }) => emit(Math.max(0, this.state - 1)));
  }
}
// #endregion
