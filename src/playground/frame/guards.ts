import { limits } from '../protocol/limits.ts';
import { nextTask } from './natives.ts';
import { PlaygroundError } from './problems.ts';

/** What compiled code calls in each loop and function. Both throw once it has run for too long. */
export interface Guards {
  loop(): void;
  call(): void;
}

const longestStride = 1024;
// A loop gets the first chance to throw, so that the message points at it and not at what it calls.
const callGraceMs = 250;

/**
 * Guards that measure time since the event loop last turned, which also catches endless chains
 * of promises. They go on throwing until it turns, so `catch` cannot keep a loop alive.
 */
export function createGuards(
  onRunaway: (error: PlaygroundError) => void,
  now: () => number = () => performance.now(),
): Guards {
  let busySince: number | undefined;
  let lastLook = 0;
  let stride = 1;
  let countdown = 0;
  let runaway: PlaygroundError | undefined;

  function look(limit: number, what: string): void {
    if (runaway) throw runaway;
    const time = now();
    if (busySince === undefined) {
      void nextTask().then(() => {
        busySince = runaway = undefined;
        countdown = 0;
      });
      busySince = time;
      stride = 1;
    }
    const busy = time - busySince;
    if (busy > limit) {
      const seconds = limits.busyMs / 1000;
      const message = `${what} ran for more than ${seconds} seconds without a pause, so it was stopped.`;
      runaway = new PlaygroundError('runaway', message);
      onRunaway(runaway);
      throw runaway;
    }
    // Reading the clock costs more than a tight loop's body, so fast code reads it less often.
    const fast = time - lastLook < 2 && busy <= limits.busyMs;
    countdown = stride = fast ? Math.min(stride * 2, longestStride) : 1;
    lastLook = time;
  }

  return {
    loop: () => void (--countdown <= 0 && look(limits.busyMs, 'A loop')),
    call: () => void (--countdown <= 0 && look(limits.busyMs + callGraceMs, 'This code')),
  };
}
