import type { Failure, Result, StreamResult } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface OverviewTodo {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly completed: boolean;
}

export type OverviewFailure = Failure<
  | 'storageFull'
  | 'storageBlocked'
  | 'dataUnreadable'
  | 'dataNewer'
  | 'conflict'
  | 'outcomeUnknown'
>;

export type Change = Promise<Result<void, OverviewFailure>>;

export interface OverviewRepository {
  readonly todos: Observable<StreamResult<readonly OverviewTodo[], OverviewFailure>>;
  /** The titles of todos whose change got no reply, and is not in the list so far. */
  readonly unconfirmed: Observable<readonly string[]>;
  dismissUnconfirmed(): void;
  setCompleted(ids: readonly string[], completed: boolean): Change;
  delete(ids: readonly string[]): Change;
  /** Restores todos that `delete` removed. */
  restore(ids: readonly string[]): Change;
}
