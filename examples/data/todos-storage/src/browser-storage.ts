import type { WriteFailure } from '@data/todos-api';
import { auditTime, filter, fromEvent, type Observable } from 'rxjs';

/** Names what `localStorage` threw. */
export function storageFailure(error: unknown): WriteFailure {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return { type: full ? 'storageFull' : 'storageBlocked' };
}

/** Fires when another tab changes a key that matters here, or clears them all. */
export function changesFromOtherTabs(
  matters: (key: string) => boolean,
): Observable<unknown> {
  return fromEvent<StorageEvent>(window, 'storage').pipe(
    filter(({ key }) => key === null || matters(key)),
    // Each changed key arrives in a task of its own.
    auditTime(16),
  );
}
