// Development only: follows async handlers and listeners, to stop cycles and for the devtools.
import type { AnyBloc, Message } from './bloc-types.js';
import { deepenChain, maxDepth, restoreDepth } from './task-queue.js';

/** What the devtools install, to learn which handler or listener is running. */
export interface WorkTracker {
  runHandler<Result>(bloc: AnyBloc, event: Message, run: () => Result): Result;
  /** Runs what follows a handler's end, which is no longer that handler's work. */
  runOutside(run: () => void): void;
}

const stepsPerCheck = 100_000;
const checksUntilStop = 10;
/** Taken on import, so that a test's simulated clock never gets this timer. */
const realSetTimeout = setTimeout;
let steps = 0;
let tracker: WorkTracker | undefined;

export function setWorkTracker(next: WorkTracker | undefined): void {
  tracker = next;
}

export function trackHandler<Context>(
  bloc: AnyBloc,
  handler: (event: Message, context: Context) => unknown,
): (event: Message, context: Context) => void | PromiseLike<void> {
  return (event, context) => {
    const run = (): void | PromiseLike<void> => {
      const result = handler(event, context);
      return result instanceof Promise ? trackPromise(result) : (result as void);
    };
    return tracker ? tracker.runHandler(bloc, event, run) : run();
  };
}

/** Returns a stand-in for `promise`, whose `then` or `catch` is to be called once, and returns nothing. */
export function trackPromise(promise: Promise<unknown>): Pick<Promise<void>, 'then' | 'catch'> {
  const finish = (run: () => void): void => {
    countStep();
    if (tracker) tracker.runOutside(run);
    else run();
  };
  const then = (onDone: (() => void) | undefined, onError: (error: unknown) => void): void =>
    void promise.then(
      () => finish(() => onDone?.()),
      (error) => finish(() => onError(error)),
    );
  return { then, catch: (onError: () => void) => then(undefined, onError) } as Promise<void>;
}

/**
 * A cycle that passes through `await` freezes the page, as it never lets a timer run. Production
 * builds do not stop it, because it looks the same as a loop that awaits a million events on purpose.
 */
function countStep(): void {
  // Rarely, so that ordinary use and tests never see a timer.
  if (++steps % stepsPerCheck > 0) return;
  deepenChain(maxDepth / checksUntilStop);
  realSetTimeout(() => restoreDepth(0));
}
