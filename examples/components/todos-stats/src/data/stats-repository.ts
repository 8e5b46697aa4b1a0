import type { Observable } from 'rxjs';

export interface StatsCounts {
  readonly active: number;
  readonly completed: number;
}

export interface StatsRepository {
  readonly counts: Observable<StatsCounts>;
}
