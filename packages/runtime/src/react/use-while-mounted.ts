'use client';

import { useEffect, useInsertionEffect, useRef } from 'react';
import { skipsInsertionCleanUp } from './provider.js';

/**
 * Runs `start` before any child's effect, and its clean-up on a real unmount or a new `key` only:
 * not on StrictMode's replay, and not while Activity or Suspense hides the component. Neither may
 * set state, and the clean-up must be safe to repeat.
 */
export function useWhileMounted(key: unknown, start: () => () => void): void {
  const stop = useRef<() => void>(undefined);
  const effectRuns = useRef(0);

  useInsertionEffect(() => (stop.current = start()), [key]);

  useEffect(() => {
    if (!skipsInsertionCleanUp) return;
    const run = ++effectRuns.current;
    const stopUnlessReplayed = (): unknown => run === effectRuns.current && stop.current?.();
    return () => queueMicrotask(stopUnlessReplayed);
  }, []);
}
