import { nextTask, nodeProcess } from '../real-time.js';

/** Collects the rejections that nobody handles, which the test runner would report with no order. */
export class UnhandledRejections {
  readonly stop: () => void;
  readonly #reasons = new Map<unknown, unknown>();

  constructor() {
    this.stop = nodeProcess ? this.#listenInNode(nodeProcess) : this.#listenInBrowser();
  }

  /** Returns the reasons since the last call. A promise that got its handler late is left out. */
  async take(): Promise<unknown[]> {
    await nextTask();
    // A browser queues its report as a task, which may come after the first.
    if (!nodeProcess) await nextTask();
    const reasons = Array.from(this.#reasons.values());
    this.#reasons.clear();
    return reasons;
  }

  #listenInNode(process: NonNullable<typeof nodeProcess>): () => void {
    const add = (reason: unknown, promise: unknown): unknown => this.#reasons.set(promise, reason);
    const remove = (promise: unknown): unknown => this.#reasons.delete(promise);
    const others = process.rawListeners('unhandledRejection');
    for (const listener of others) process.off('unhandledRejection', listener);
    process.on('unhandledRejection', add);
    process.on('rejectionHandled', remove);
    return () => {
      process.off('unhandledRejection', add);
      process.off('rejectionHandled', remove);
      for (const listener of others) process.on('unhandledRejection', listener);
    };
  }

  #listenInBrowser(): () => void {
    const add = (event: PromiseRejectionEvent): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
      this.#reasons.set(event.promise, event.reason);
    };
    const remove = ({ promise }: PromiseRejectionEvent): unknown => this.#reasons.delete(promise);
    globalThis.addEventListener?.('unhandledrejection', add, true);
    globalThis.addEventListener?.('rejectionhandled', remove);
    return () => {
      globalThis.removeEventListener?.('unhandledrejection', add, true);
      globalThis.removeEventListener?.('rejectionhandled', remove);
    };
  }
}
