import { watchdogPortName, type WatchdogMessage } from '../protocol/ports.ts';

// Taken before `RunScope` wraps them or a test fakes them, so that the runner's own work goes on.
export const nativeSetTimeout = globalThis.setTimeout.bind(globalThis);
export const nativeClearTimeout = globalThis.clearTimeout.bind(globalThis);
const nativeQueueMicrotask = globalThis.queueMicrotask.bind(globalThis);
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

/**
 * Calls `action` with nothing to catch what it throws, because only then does the browser say
 * where a value that is no Error was thrown. Resolves to whether it returned.
 */
export function runUncaught(action: () => void): Promise<boolean> {
  return new Promise((resolve) => {
    nativeQueueMicrotask(() => {
      let hasReturned = false;
      try {
        action();
        hasReturned = true;
      } finally {
        resolve(hasReturned);
      }
    });
  });
}

const watchdogPort = Reflect.get(globalThis, watchdogPortName) as MessagePort;

export function tellWatchdog(message: WatchdogMessage): void {
  watchdogPort.postMessage(message);
}
