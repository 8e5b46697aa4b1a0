import type { Failure, Result } from '@de-comp/runtime';
import type { Observable } from 'rxjs';
import type { Coordinates, Place } from './place';
import type { Report } from './report';

export interface WeatherFailure extends Failure<
  'offline' | 'timeout' | 'rateLimited' | 'rejected' | 'unavailable' | 'malformed'
> {
  /** For `rateLimited`: the period whose allowance is used up, if the source says. */
  readonly limit?: 'minute' | 'hour' | 'day';
}

export type WeatherResult<T> = Result<T, WeatherFailure>;

/** A source of weather. A call answers once, and unsubscribing cancels it. */
export interface WeatherApi {
  /** Part of the cache key, so that each source's replies are kept apart. */
  readonly id: string;
  /** Ignores case, accents and surrounding spaces. No match is an empty list. */
  searchPlaces(query: string, language: string): Observable<WeatherResult<Place[]>>;
  report(at: Coordinates): Observable<WeatherResult<Report>>;
}
