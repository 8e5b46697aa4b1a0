import type { Failure, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';
import type { Forecast, ForecastCity } from './forecast';

export interface ForecastFailure extends Failure<
  'offline' | 'timeout' | 'rateLimited' | 'rejected' | 'unavailable' | 'malformed'
> {
  /** For `rateLimited`: the period whose allowance is used up, if that is known. */
  readonly limit?: 'minute' | 'hour' | 'day';
}

export interface ForecastRepository {
  /** Keeps the city's last forecast in `data` while it reloads or fails. */
  watch(
    city: ForecastCity,
    options: { forceReload: boolean },
  ): Observable<StreamResult<Forecast, ForecastFailure>>;
}
