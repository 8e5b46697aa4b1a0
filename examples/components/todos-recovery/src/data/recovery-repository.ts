import type { Result } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

/** Stored text that the app cannot read. */
export interface RecoveryEntry {
  readonly key: string;
  readonly text: string;
}

export interface RecoveryRepository {
  readonly entries: Observable<readonly RecoveryEntry[]>;
  discard(entries: readonly RecoveryEntry[]): Promise<Result<void>>;
}
