import type { Failure, Result } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

// #region contract
export interface Conditions {
  celsius: number;
  raining: boolean;
}

export interface ConditionsRepository {
  watch(city: string): Observable<Result<Conditions, Failure<'offline'>>>;
}
// #endregion
