import { nativeQueueMicrotask } from './natives.ts';

/**
 * Calls `action` with nothing to catch what it throws, because only then does the browser say
 * where a value that is no Error was thrown. Resolves to whether it returned.
 */
export function runUncaught(action: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    nativeQueueMicrotask(() => {
      let hasReturned = false;
      try {
        action();
        hasReturned = true;
      } finally {
        resolve(hasReturned);
      }
    });
  });
}
