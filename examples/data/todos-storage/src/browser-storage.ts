import type { WriteFailure } from '@data/todos-api';
import { auditTime, type Observable } from 'rxjs';
import { changedKeys } from './changed-keys';

/** Turns what `localStorage` threw into a typed failure. */
export function storageFailure(error: unknown): WriteFailure {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return { type: full ? 'storageFull' : 'storageBlocked' };
}

/** Emits when another tab may have changed a watched key. */
export function changesFromOtherTabs(
  isWatched: (key: string) => boolean,
): Observable<unknown> {
  return changedKeys(isWatched).pipe(
    // Each changed key arrives in a task of its own.
    auditTime(16),
  );
}
