import { limits } from '../protocol/limits.ts';
import { nativeNow, nextTask } from './natives.ts';
import { PlaygroundError } from './problems.ts';
import { findSourceLocation } from './source-locations.ts';

/** What compiled code calls in each loop and function. Each throws once it has run for too long. */
export interface Guards {
  loop(): void;
  call(): void;
  /** Counts a tenth of a step, because a library takes millions for one query or one diff. */
  library(): void;
}

interface GuardListener {
  /** Called when the guards first throw, and again in the next task, to stop what a `catch` started. */
  onRunaway(error: PlaygroundError): void;
  /** Called every second of a long task, in which the frame cannot answer the page. */
  onBusy?(): void;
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
let previous: { at: number; file: string | undefined; calls: number } | undefined;

export function setTimeLimit(ms: number): void {
  if (ms !== timeLimitMs) previous = undefined;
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
 */
export function createGuards(
  { onRunaway, onBusy }: GuardListener,
  now: () => number = () => nativeNow() - untimedMs,
): Guards {
  let task: { startedAt: number; calls: number; nextRepeatCheckMs: number } | undefined;
  let steps = 0;
  let reportedBusyAt = 0;
  let lastCheckAt = 0;
  let callsPerCheck = 1;
  let countdown = 0;
  let runaway: PlaygroundError | undefined;

  function endTask(): void {
    const error = runaway;
    task = runaway = undefined;
    countdown = steps = 0;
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
      reportedBusyAt = time;
    }
    task.calls += callsPerCheck;
    const busyMs = time - task.startedAt;
    if (time - reportedBusyAt > 1000) {
      reportedBusyAt = time;
      onBusy?.();
    }

    // A slow machine takes longer over the same steps, but only a loop takes more of them.
    const limitMs = timeLimitMs * (steps > limits.loopSteps ? 1 : limits.slowFactor);
    if (busyMs > limitMs + graceMs) {
      const seconds = Math.floor(limitMs / 1000);
      const duration = seconds === 1 ? 'a second' : `${seconds} seconds`;
      const message = `${subject} ran for more than ${duration} without a pause, so it was stopped.`;
      stop(message, Math.min(task.calls * repeat.shareOfCalls, repeat.maxCalls));
    }
    const mayRepeat = busyMs > task.nextRepeatCheckMs + graceMs;
    if (mayRepeat && previous && time - previous.at < repeat.withinMs) {
      task.nextRepeatCheckMs = busyMs + 10;
      const { calls, file } = previous;
      if (task.calls >= calls && findSourceLocation(new Error().stack).file === file) {
        stop(`${subject} is again running without a pause, so it was stopped early.`, calls);
      }
    }

    const isFast = time - lastCheckAt < 2 && busyMs <= limitMs;
    countdown = callsPerCheck = isFast ? Math.min(callsPerCheck * 2, maxCallsPerCheck) : 1;
    lastCheckAt = time;
  }

  return {
    loop: () => void (steps++, --countdown <= 0 && check('A loop', 0)),
    call: () => void (steps++, --countdown <= 0 && check('This code', callGraceMs)),
    library: () => void ((steps += 0.1), --countdown <= 0 && check('This code', callGraceMs)),
  };
}
