// Taken on import, before a test can install fake timers.
const { setTimeout: originalSetTimeout } = globalThis;
const { now: originalNow } = Date;

const pauseMilliseconds = 2;

/** Lets every promise that can settle do so, without moving a fake clock. */
async function pause(): Promise<void> {
  // Fake timers that a runner's configuration installs are there before any import.
  if ('clock' in originalSetTimeout) for (let turn = 0; turn < 200; turn++) await undefined;
  else await new Promise((resolve) => originalSetTimeout(resolve, pauseMilliseconds));
}

/** Resolves when `isDone`, or after `timeout` real milliseconds. */
export async function waitUntil(isDone: () => boolean, timeout: number): Promise<void> {
  const deadline = originalNow() + timeout;
  let pausesLeft = timeout / pauseMilliseconds;
  do await pause();
  while (!isDone() && originalNow() < deadline && --pausesLeft > 0);
}
