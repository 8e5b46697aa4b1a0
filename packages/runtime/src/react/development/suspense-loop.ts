// React discards a tree that suspends before its first commit, providers included. If it suspended
// on a promise of one of their blocs, each retry builds a new bloc with a new promise, for ever.
import type { Key } from '../provider.js';
import { getPosition, isSuspenseRetry, type Fiber } from './fibers.js';

const attemptLimit = 30;

/** For each class and position, how often a value was built since a provider of it last mounted. */
const attempts = /* @__PURE__ */ new WeakMap<Key, Map<string, { all: number; retries: number }>>();

export function noteMountAttempt(of: Key, fiber: Fiber): void {
  const positions = attempts.get(of) ?? new Map<string, { all: number; retries: number }>();
  const position = getPosition(fiber);
  const count = positions.get(position) ?? { all: 0, retries: 0 };
  attempts.set(of, positions.set(position, count));
  count.all++;
  if (isSuspenseRetry(fiber)) count.retries++;
  if (count.retries < attemptLimit && count.all !== attemptLimit * 2) return;

  const error = new Error(
    `${of.name} was built ${count.all} times, but its provider never mounted. A component below it ` +
      'suspends, for example with use(restored), and the nearest <Suspense> is above the provider, ' +
      'so React discards the provider and starts again. Put a <Suspense> inside the provider or View.',
  );
  // Without retries it may be no loop, but a parent that renders often during a slow load.
  if (count.retries >= attemptLimit) throw error;
  console.error(error);
}

export function noteMount(of: Key): void {
  attempts.delete(of);
}
