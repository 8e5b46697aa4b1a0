// Taken before `RunScope` wraps them, so that the end of a run cancels none of the runner's own work.
export const nativeSetTimeout = globalThis.setTimeout.bind(globalThis);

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
