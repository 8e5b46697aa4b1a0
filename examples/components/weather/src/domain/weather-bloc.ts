import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { WeatherLocalization } from '../localization/weather-localization';
import { withRecent } from './recent-cities';
import type { WeatherAction } from './weather-action';
import type { WeatherEvent } from './weather-event';
import type { WeatherState } from './weather-state';

export class WeatherBloc extends Bloc<
  WeatherEvent,
  WeatherState,
  WeatherAction,
  WeatherLocalization
> {
  constructor(localization: LocalizationInput<WeatherLocalization>) {
    super({ recent: [] }, { localization });

    this.on('initialize', ({ city, recent }, { emit }) => emit({ city, recent }));

    this.on('cityChosen', ({ city }, { emit, emitAction }) => {
      const recent = withRecent(this.state.recent, city);
      emit({ city, recent });
      emitAction({ type: 'cityOpened', city, recent });
    });
  }
}
