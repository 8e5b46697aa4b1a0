import type { Failure, Result, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export const islands = ['Skarv', 'Holm', 'Lunde'] as const;

export type Island = (typeof islands)[number];

export interface Sailing {
  id: string;
  time: string;
  seatsLeft: number;
}

// #region contract
export type FerriesFailure = Failure<'offline' | 'failed'>;

export interface FerriesRepository {
  sailings(island: Island): Observable<StreamResult<Sailing[], FerriesFailure>>;
  book(id: string): Promise<Result<void, FerriesFailure>>;
}
// #endregion

export interface FerriesLocalization {
  title(island: Island): string;
  seatsLeft(count: number): string;
  failures: Record<FerriesFailure['type'], string>;
  loading: string;
  book: string;
  booking: string;
  bookingFailed: string;
}
