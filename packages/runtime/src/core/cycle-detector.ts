// The counters are shared by all blocs, because a cycle can pass through many of them.
import type { AnyBloc } from './bloc-types.js';
import { misuseError, reportError } from './errors.js';

const maxDepth = 100_000;
const maxSteps = 1_000_000;

/**
 * `depth` is how many events and emits caused one another, synchronously, to reach the code that
 * runs now. `limit` falls to 0 while a cycle of another shape is being stopped.
 */
export const reentry = { depth: 0, limit: maxDepth };

/** Tasks that queued tasks have queued. A cycle that branches fills memory long before it is deep. */
let followUps = 0;
/** Async handlers and listeners that ended since a timer last ran. A promise cycle blocks timers. */
let asyncSteps = 0;
let isFlushing = false;
/** A cycle that branches is refused many times over, but reported once. */
let isReported = false;

export function isInCycle(): boolean {
  return reentry.depth >= reentry.limit;
}

export function reportCycle(bloc: AnyBloc, subject: string): void {
  if (isReported) return;
  isReported = true;
  reportError(bloc, misuseError(bloc, 'endless chain', subject));
}

/** Wraps a task that has to wait, so that it runs one level deeper than the code that queued it. */
export function trackQueuedTask(task: () => void): () => void {
  const depth = reentry.depth + 1;
  if (isFlushing && ++followUps >= maxSteps) reentry.limit = 0;
  return () => {
    reentry.depth = depth;
    task();
  };
}

/** Call it before running queued tasks, and the function that it returns afterwards. */
export function trackFlush(): () => void {
  const { depth } = reentry;
  const wasFlushing = isFlushing;
  isFlushing = true;
  return () => {
    reentry.depth = depth;
    isFlushing = wasFlushing;
    if (!wasFlushing && asyncSteps < maxSteps) reset();
  };
}

export function trackAsyncStep(): void {
  if (++asyncSteps >= maxSteps) reentry.limit = 0;
  // Rarely, so that ordinary use and tests never see a timer.
  if (asyncSteps % maxDepth === 0) {
    setTimeout(() => {
      asyncSteps = 0;
      reset();
    });
  }
}

function reset(): void {
  followUps = 0;
  reentry.limit = maxDepth;
  isReported = false;
}
