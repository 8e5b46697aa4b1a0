import { onPageHide } from './page-hide.js';

/** Says when an unsaved change has to be written: after the delay, or when the page hides. */
export class WriteTimer {
  readonly #delay: number;
  readonly #callbacks: { onDue(): void; onPageHide(): void };
  #cancelDelay: (() => void) | undefined;
  #stopWatchingPage: (() => void) | undefined;

  constructor(delay: number, callbacks: { onDue(): void; onPageHide(): void }) {
    this.#delay = delay;
    this.#callbacks = callbacks;
  }

  /** Starts the delay, unless it is running. */
  start(): void {
    const { onDue, onPageHide: onHide } = this.#callbacks;
    this.#stopWatchingPage ??= onPageHide(onHide);
    this.#cancelDelay ??= schedule(onDue, this.#delay);
  }

  cancelDelay(): void {
    this.#cancelDelay?.();
    this.#cancelDelay = undefined;
  }

  stop(): void {
    this.cancelDelay();
    this.#stopWatchingPage?.();
    this.#stopWatchingPage = undefined;
  }
}

/** Calls `callback` after `delay` milliseconds, or in a microtask. Returns the function that cancels. */
function schedule(callback: () => void, delay: number): () => void {
  if (delay > 0) {
    const timer = setTimeout(callback, delay);
    return () => clearTimeout(timer);
  }
  let isCancelled = false;
  queueMicrotask(() => void (isCancelled || callback()));
  return () => (isCancelled = true);
}
