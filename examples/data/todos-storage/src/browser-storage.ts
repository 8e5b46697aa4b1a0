import type { WriteFailure } from '@data/todos-api';
import { auditTime, filter, fromEvent, type Observable } from 'rxjs';

/** Turns what `localStorage` threw into a typed failure. */
export function storageFailure(error: unknown): WriteFailure {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return { type: full ? 'storageFull' : 'storageBlocked' };
}

/** Emits when another tab changes a watched key, or clears storage. */
export function changesFromOtherTabs(
  isWatched: (key: string) => boolean,
): Observable<unknown> {
  return fromEvent<StorageEvent>(window, 'storage').pipe(
    filter(({ key }) => key === null || isWatched(key)),
    // Each changed key arrives in a task of its own.
    auditTime(16),
  );
}
