import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import type { ForecastFailure, ForecastRepository } from '../data/forecast-repository';
import type { ForecastLocalization } from '../localization/forecast-localization';
import type { ForecastEvent } from './forecast-event';
import { initialForecastState, type ForecastState } from './forecast-state';

export class ForecastBloc extends Bloc<
  ForecastEvent,
  ForecastState,
  never,
  ForecastLocalization
> {
  constructor(
    repository: ForecastRepository,
    localization: LocalizationInput<ForecastLocalization>,
  ) {
    super(initialForecastState, { localization });

    this.on('initialize', (event, { emit, forEach }) => {
      const { city, compact = false, forceReload = false } = event;
      const unit = event.unit ?? this.state.unit;
      const previous = this.state.city;
      const forecast = city.id === previous?.id ? this.state.forecast : undefined;
      emit({ city, compact, unit, forecast, loading: true });

      return forEach(repository.watch(city, { forceReload }), (result) => ({
        ...this.state,
        forecast: result.data,
        loading: result.loading,
        failure: result.failure,
      }));
    });

    this.on('reloadRequested', () => {
      // TODO: initialize again.
    });

    this.on('unitChanged', ({ unit }, { emit }) => emit({ ...this.state, unit }));
  }

  /** The message for a failure. It is not in the state, so it follows the language. */
  explain(failure: ForecastFailure): string {
    return this.localization.failure(failure.type, failure.limit);
  }
}
