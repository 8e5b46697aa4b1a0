import type { Result } from '@de-comp/runtime';

export interface Trail {
  id: string;
  name: string;
  kilometres: number;
}

// #region contracts
export type TrailsFailure = { type: 'offline' } | { type: 'unexpected' };

export interface TrailsRepository {
  trails(signal: AbortSignal): Promise<Result<Trail[], TrailsFailure>>;
}
// #endregion

export interface TrailsLocalization {
  title: string;
  load: string;
  retry: string;
  idle: string;
  loading: string;
  found(count: number): string;
  distance(kilometres: number): string;
  failure(reason: TrailsFailure): string;
}
