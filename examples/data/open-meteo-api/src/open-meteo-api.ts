import type {
  Coordinates,
  Place,
  Report,
  WeatherApi,
  WeatherResult,
} from '@data/weather-api';
import { success } from '@de-comp/runtime';
import { map, type Observable, type OperatorFunction } from 'rxjs';
import { getJson } from './get-json';
import { forecastReply, placesReply } from './replies';
import { toPlaces } from './to-places';
import { toReport } from './to-report';

export interface OpenMeteoOptions {
  forecastUrl: string;
  searchUrl: string;
  timeoutMs: number;
}

const defaults: OpenMeteoOptions = {
  forecastUrl: 'https://api.open-meteo.com/v1/forecast',
  searchUrl: 'https://geocoding-api.open-meteo.com/v1/search',
  timeoutMs: 10_000,
};

/**
 * Weather from https://open-meteo.com/, with places from GeoNames. Free use is
 * non-commercial, and the data (CC BY 4.0) must be shown with a link to the service.
 */
export class OpenMeteoApi implements WeatherApi {
  readonly id = 'open-meteo';
  readonly #options: OpenMeteoOptions;

  constructor(options: Partial<OpenMeteoOptions> = {}) {
    this.#options = { ...defaults, ...options };
  }

  searchPlaces(query: string, language: string): Observable<WeatherResult<Place[]>> {
    const { searchUrl, timeoutMs } = this.#options;
    const name = query.normalize('NFC').replace(/\s+/g, ' ').trim();
    const search = new URLSearchParams({ name, language, count: '8' });
    return getJson(`${searchUrl}?${search}`, placesReply, timeoutMs).pipe(
      mapValue(toPlaces),
    );
  }

  report({ latitude, longitude }: Coordinates): Observable<WeatherResult<Report>> {
    const { forecastUrl, timeoutMs } = this.#options;
    const search = new URLSearchParams({
      latitude: latitude.toFixed(4),
      longitude: longitude.toFixed(4),
      timezone: 'auto',
      current: variablesOf('current'),
      hourly: variablesOf('hourly'),
      daily: variablesOf('daily'),
    });
    return getJson(`${forecastUrl}?${search}`, forecastReply, timeoutMs).pipe(
      mapValue(toReport),
    );
  }
}

/** Asks for exactly what the schema reads, so the two cannot drift apart. */
function variablesOf(section: 'current' | 'hourly' | 'daily'): string {
  const names = Object.keys(forecastReply.entries[section].entries);
  return names.filter((name) => name !== 'time').join(',');
}

function mapValue<A, B>(
  convert: (value: A) => B,
): OperatorFunction<WeatherResult<A>, WeatherResult<B>> {
  return map((result) => (result.ok ? success(convert(result.value)) : result));
}
