import { watchdogPortName, type WatchdogMessage } from '../protocol/ports.ts';

// Taken before `RunScope` wraps them or a test fakes them, so that the runner's own work goes on.
export const nativeSetTimeout = globalThis.setTimeout.bind(globalThis);
export const nativeClearTimeout = globalThis.clearTimeout.bind(globalThis);
export const nativeQueueMicrotask = globalThis.queueMicrotask.bind(globalThis);
export const nativeNow = performance.now.bind(performance);

/** Resolves in a later task. Timers would do, but browsers slow them in frames off screen. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

const watchdogPort = Reflect.get(globalThis, watchdogPortName) as MessagePort;

export function tellWatchdog(message: WatchdogMessage): void {
  watchdogPort.postMessage(message);
}
