import type { WriteFailure } from '@data/todos-api';

/** Turns what `localStorage` threw into a typed failure. */
export function storageFailure(error: unknown): WriteFailure {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  return { type: full ? 'storageFull' : 'storageBlocked' };
}
