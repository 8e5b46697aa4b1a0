import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { CounterLocalization } from '../localization/counter-localization';

export type CounterEvent = { type: 'increased' } | { type: 'decreased' };

export class CounterBloc extends Bloc<
  CounterEvent,
  number,
  never,
  CounterLocalization
> {
  constructor(localization: LocalizationInput<CounterLocalization>) {
    super(0, { localization });
    this.on('increased', (_, { emit }) => {
      emit(this.state + 1);
    });
    this.on('decreased', (_, { emit }) => {
      emit(Math.max(0, this.state - 1));
    });
  }
}
