// Records which handler, method or Action listener the running code belongs to.
//
// Microtasks run in the order they were queued. So a marker queued before a piece of work and one
// queued after it enclose just the promise callbacks that it set off, and each marker queues the
// next to enclose the callbacks of those. Code that a timer or the network resumes has no work.
import { setWorkTracker } from '../../core/async-work.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { observeBlocs } from '../../core/observer.js';

export type Work =
  /** `cause` is the type of the handler's event, or the name of the method. */
  | { readonly kind: 'handler' | 'method'; readonly bloc: AnyBloc; readonly cause: string }
  /** The listeners of an Action. */
  | { readonly kind: 'delivery'; readonly action: Message }
  /** The reply to a call that was not traced to a bloc. */
  | { readonly kind: 'untraced'; readonly method: string };

/** How many promise callbacks in a row are followed. */
const chainLimit = 30;
/** How many pieces of work are followed at once. Past it, resumed code has no work. */
const followedLimit = 1000;

/** The work that is running synchronously, innermost last. Undefined is code outside any bloc. */
const running: { work: Work | undefined; isFollowed: boolean }[] = [];
/** The work that set off the running microtask, innermost last. */
const resumed: (Work | undefined)[] = [];
let followedCount = 0;
let isOverloaded = false;
let users = 0;
let stopObserving: (() => void) | undefined;

function queueMarkers(mark: (isLast: boolean) => void, count = chainLimit): void {
  // Not `queueMicrotask`, which a test may fake.
  void Promise.resolve().then(() => {
    mark(count === 1);
    if (count > 1) queueMarkers(mark, count - 1);
  });
}

function enter(work: Work | undefined): void {
  isOverloaded ||= followedCount === followedLimit;
  running.push({ work, isFollowed: !isOverloaded });
  if (isOverloaded) return;
  followedCount++;
  queueMarkers(() => resumed.push(work));
}

function exit(): void {
  if (!running.pop()?.isFollowed) return;
  queueMarkers((isLast) => {
    resumed.pop();
    if (isLast && --followedCount === 0) isOverloaded = false;
  });
}

export function runAs<Result>(work: Work | undefined, run: () => Result): Result {
  enter(work);
  try {
    return run();
  } finally {
    exit();
  }
}

/** Starts tracking. Returns the function that stops it, to be called once. */
export function trackWork(): () => void {
  if (users++ === 0) {
    setWorkTracker({
      runHandler: (bloc, { type }, run) => runAs({ kind: 'handler', bloc, cause: type }, run),
      runOutside: (run) => runAs(undefined, run),
    });
    stopObserving = observeBlocs({
      onDelivery(_, action) {
        if (action) enter({ kind: 'delivery', action });
        else if (running.at(-1)?.work?.kind === 'delivery') exit();
      },
    });
  }
  return () => {
    if (--users > 0) return;
    setWorkTracker(undefined);
    stopObserving?.();
    // A listener that stops the tracking would otherwise never be seen to end.
    while (running.at(-1)?.work?.kind === 'delivery') exit();
  };
}

/** All the work that the running code belongs to, innermost last. */
export function getWorkStack(): (Work | undefined)[] {
  return [...(isOverloaded ? [] : resumed), ...running.map(({ work }) => work)];
}
