import type { Failure, Result } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface City {
  id: string;
  name: string;
  /** Distinguishes cities with the same name. May be empty. */
  region: string;
  latitude: number;
  longitude: number;
}

export interface CitySearchFailure extends Failure<
  'offline' | 'rateLimited' | 'unavailable'
> {
  /** For `rateLimited`: the period whose allowance is used up, if that is known. */
  readonly limit?: 'minute' | 'hour' | 'day';
}

export interface CityPickerRepository {
  /** Unsubscribing cancels the search. */
  search(query: string): Observable<Result<City[], CitySearchFailure>>;
}
