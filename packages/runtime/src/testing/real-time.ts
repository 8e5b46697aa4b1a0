type Schedule = (callback: () => void) => void;

type Listener = (...args: never[]) => void;

interface NodeProcess {
  nextTick?: Schedule;

  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
  rawListeners(event: string): Listener[];
}

interface NodeGlobals {
  process?: NodeProcess;
  setImmediate?: Schedule;
}

// Taken on import, before a test can install fake timers.
const { setTimeout: originalSetTimeout } = globalThis;
const { now: originalNow } = Date;
const { process, setImmediate } = findNodeGlobals();
const nextTick = process?.nextTick;

/** Node's own `process`, if this is Node. */
export const nodeProcess: NodeProcess | undefined = process?.rawListeners && process;

/** Jest gives tests a copy of `process` that gets no events. Its functions belong to the real one. */
function findNodeGlobals(): NodeGlobals {
  const globals = globalThis as unknown as NodeGlobals;
  const { on } = globals.process ?? {};
  const isCopy = on && !(on instanceof Function);
  return isCopy ? (on as Listener).constructor('return globalThis')() : globals;
}

/** Fake timers that a runner's configuration installs are there before any import. */
function isFake(timer: object): boolean {
  return 'clock' in timer || '_isMockFunction' in timer;
}

const pauseMilliseconds = 2;
const microtasksPerFlush = 500;

/** Runs all pending promise callbacks. No timer fires meanwhile, real or fake. */
export function flushPromises(): Promise<void> {
  return Promise.resolve().then(flushFromMicrotask);
}

/** The quicker `flushPromises`, for code that runs after an `await`. */
export const flushFromMicrotask: () => Promise<void> =
  // Node runs a tick that a microtask asked for once no microtask is left. Browsers have no such thing.
  nextTick && !isFake(nextTick)
    ? () => new Promise((resolve) => nextTick(resolve))
    : async () => {
        for (let count = 0; count < microtasksPerFlush; count++) await undefined;
      };

/** Lets the event loop turn once, with none of the delay that a timer has. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (setImmediate && !isFake(setImmediate)) return setImmediate(resolve);
    if (typeof MessageChannel === 'undefined') return resolve(pause());
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Lets a moment of real time pass, without moving a fake clock. */
export async function pause(): Promise<void> {
  if (isFake(originalSetTimeout)) await flushPromises();
  else await new Promise((resolve) => originalSetTimeout(resolve, pauseMilliseconds));
}

/** Lets at least `milliseconds` of real time pass. */
export async function sleep(milliseconds: number): Promise<void> {
  if (isFake(originalSetTimeout)) return waitUntil(() => false, milliseconds);
  await new Promise((resolve) => originalSetTimeout(resolve, milliseconds));
}

/** Resolves when `isDone`, or after `timeout` real milliseconds. */
export async function waitUntil(
  isDone: () => boolean,
  timeout: number,
  wait: () => Promise<void> = pause,
): Promise<void> {
  const deadline = originalNow() + timeout;
  let pausesLeft = timeout / pauseMilliseconds;
  do await wait();
  while (!isDone() && originalNow() < deadline && --pausesLeft > 0);
}
