import {
  ForecastBloc,
  type ForecastCity,
  type ForecastRepository,
} from '@components/forecast';
import { samplePlace, SampleWeatherApi } from '@data/sample-weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { createControl, type ManualControl } from '@de-comp/runtime/testing';
import { lastValueFrom, NEVER, type ObservedValueOf } from 'rxjs';
import { forecastRepository } from '../apps/weather/src/features/forecast/forecast-repository';
import { plainEnglish } from '../apps/weather/src/features/forecast/plain-english';

export type Reply = ObservedValueOf<ReturnType<ForecastRepository['watch']>>;

/** The arguments of `watch`, as the reader's code may pass them. */
export type WatchArgs = [city?: ForecastCity, options?: { forceReload?: boolean }];

export const cairo = samplePlace('cairo');
export const tokyo = samplePlace('tokyo');

export const failed: Reply = {
  data: undefined,
  loading: false,
  failure: { type: 'offline' },
};

export function replyFor(city: ForecastCity): Promise<Reply> {
  const source = new WeatherRepository(() => new SampleWeatherApi());
  return lastValueFrom(forecastRepository(source).watch(city, { forceReload: false }));
}

/** The reader's bloc, over a repository that the check answers for. */
export function controlledForecast(): { bloc: ForecastBloc; control: ManualControl } {
  const control = createControl();
  return {
    bloc: new ForecastBloc(control({ watch: () => NEVER }), plainEnglish),
    control,
  };
}
