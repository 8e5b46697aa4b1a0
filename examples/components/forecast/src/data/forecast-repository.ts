import type { Failure, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';
import type { Forecast, ForecastCity } from './forecast';

export type ForecastFailure = Failure<
  'offline' | 'timeout' | 'rateLimited' | 'rejected' | 'unavailable' | 'malformed'
>;

export interface ForecastRepository {
  /** Keeps the city's last forecast in `data` while it reloads or fails. */
  watch(
    city: ForecastCity,
    options: { forceReload: boolean },
  ): Observable<StreamResult<Forecast, ForecastFailure>>;
}
