import { limits } from '../protocol/limits.ts';
import { nativeNow, nextTask } from './natives.ts';
import { PlaygroundError } from './problems.ts';
import { findSourceLocation } from './source-locations.ts';

/** What compiled code calls in each loop and function. Both throw once it has run for too long. */
export interface Guards {
  loop(): void;
  call(): void;
}

/** Reading the clock costs more than a tight loop's body, so fast code reads it this rarely. */
const maxCallsPerCheck = 256;
/** A loop gets the first chance to throw, so that the error points at it and not at what it calls. */
const callGraceMs = 50;

// Code that was just stopped will probably loop again at the next key. So for a while, code in
// the same file is stopped as soon as it has done a small part of the same work.
const repeat = { withinMs: 30_000, afterMs: 100, shareOfCalls: 1 / 20, maxCalls: 200_000 };

let timeLimitMs: number = limits.busyMs;
let untimedMs = 0;

export function setTimeLimit(ms: number): void {
  timeLimitMs = ms;
}

/** Runs something that waits for the reader, such as a dialog. That time does not count. */
export function untimed<Result>(action: () => Result): Result {
  const start = nativeNow();
  try {
    return action();
  } finally {
    untimedMs += nativeNow() - start;
  }
}

/**
 * Guards that measure the time since the event loop last ran a task, which also catches endless
 * chains of promises. They keep throwing until the next task, so `catch` cannot keep a loop alive.
 * `onRunaway` is called when they first throw, and again then, to stop what a `catch` started.
 */
export function createGuards(
  onRunaway: (error: PlaygroundError) => void,
  now: () => number = () => nativeNow() - untimedMs,
): Guards {
  let task: { startedAt: number; calls: number; nextRepeatCheckMs: number } | undefined;
  let lastCheckAt = 0;
  let callsPerCheck = 1;
  let countdown = 0;
  let runaway: PlaygroundError | undefined;
  let previous: { at: number; file: string | undefined; calls: number } | undefined;

  function endTask(): void {
    const error = runaway;
    task = runaway = undefined;
    countdown = 0;
    if (error) onRunaway(error);
  }

  function stop(message: string, calls: number): never {
    runaway = new PlaygroundError('runaway', message);
    previous = { at: now(), file: runaway.problem.file, calls };
    onRunaway(runaway);
    throw runaway;
  }

  function check(subject: string, graceMs: number): void {
    if (runaway) throw runaway;
    const time = now();
    if (!task) {
      void nextTask().then(endTask);
      task = { startedAt: time, calls: 0, nextRepeatCheckMs: repeat.afterMs };
      callsPerCheck = 1;
    }
    task.calls += callsPerCheck;
    const busyMs = time - task.startedAt;

    if (busyMs > timeLimitMs + graceMs) {
      const seconds = Math.floor(timeLimitMs / 1000);
      const duration = seconds === 1 ? 'a second' : `${seconds} seconds`;
      const message = `${subject} ran for more than ${duration} without a pause, so it was stopped.`;
      stop(message, Math.min(task.calls * repeat.shareOfCalls, repeat.maxCalls));
    }
    const mayRepeat = timeLimitMs <= limits.busyMs && busyMs > task.nextRepeatCheckMs + graceMs;
    if (mayRepeat && previous && time - previous.at < repeat.withinMs) {
      task.nextRepeatCheckMs = busyMs + 10;
      const { calls, file } = previous;
      if (task.calls >= calls && findSourceLocation(new Error().stack).file === file) {
        stop(`${subject} is again running without a pause, so it was stopped early.`, calls);
      }
    }

    const isFast = time - lastCheckAt < 2 && busyMs <= timeLimitMs;
    countdown = callsPerCheck = isFast ? Math.min(callsPerCheck * 2, maxCallsPerCheck) : 1;
    lastCheckAt = time;
  }

  return {
    loop: () => void (--countdown <= 0 && check('A loop', 0)),
    call: () => void (--countdown <= 0 && check('This code', callGraceMs)),
  };
}
