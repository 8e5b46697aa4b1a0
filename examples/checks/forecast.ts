import {
  ForecastBloc,
  type ForecastCity,
  type ForecastRepository,
} from '@components/forecast';
import { samplePlace, SampleWeatherApi } from '@data/sample-weather-api';
import { WeatherRepository } from '@data/weather-repository';
import { lastValueFrom, type ObservedValueOf } from 'rxjs';
import { forecastRepository } from '../apps/weather/src/features/forecast/forecast-repository';
import { plainEnglish } from '../apps/weather/src/features/forecast/plain-english';
import { Server } from './blocs';

type Reply = ObservedValueOf<ReturnType<ForecastRepository['watch']>>;
type ForecastServer = Server<{ city: ForecastCity; forceReload?: boolean }, Reply>;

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
export function forecastOverServer(): { bloc: ForecastBloc; server: ForecastServer } {
  const server: ForecastServer = new Server();
  const watch: ForecastRepository['watch'] = (city, options) =>
    server.stream({ city, ...options });
  return { bloc: new ForecastBloc({ watch }, plainEnglish), server };
}
