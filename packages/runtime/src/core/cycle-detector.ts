import type { AnyBloc } from './bloc-types.js';
import { misuseError, reportError } from './errors.js';

export const maxDepth = 100_000;

/**
 * How many events and emits caused one another, synchronously, to reach the code that runs now. All
 * blocs share it, because a cycle can pass through many of them.
 */
export const reentry = { depth: 0 };

/** A cycle that branches is refused many times over, but reported once. */
let isReported = false;

/**
 * Whether an event or emit has to be refused as part of an endless cycle. If so, it reports that.
 *
 * @param extraDepth What the tasks that are already waiting count for.
 */
export function stopCycle(bloc: AnyBloc, subject: string, extraDepth: number): boolean {
  if (reentry.depth + extraDepth < maxDepth) return false;
  if (!isReported) {
    isReported = true;
    reportError(bloc, misuseError(bloc, 'endless chain', subject));
  }
  return true;
}

/** Returns to the depth from before some queued work. */
export function restoreDepth(depth: number): void {
  reentry.depth = depth;
  // So near the start of a chain, any cycle that was reported is over.
  if (depth < 100) isReported = false;
}
