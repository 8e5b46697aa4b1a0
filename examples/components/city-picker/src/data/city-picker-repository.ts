import type { Failure, Result } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface City {
  id: string;
  name: string;
  /** Tells cities of one name apart. May be empty. */
  region: string;
  latitude: number;
  longitude: number;
}

export type CitySearchFailure = Failure<'offline' | 'rateLimited' | 'unavailable'>;

export interface CityPickerRepository {
  /** Unsubscribing cancels the search. */
  search(query: string): Observable<Result<City[], CitySearchFailure>>;
}
