import { handover, type Handover } from './handover.js';
import type { PersistOptions } from './options.js';
import { onPageHide } from './on-page-hide.js';
import { runSteps, type Steps } from './steps.js';

/** Decides when to write: soon after a change, one write at a time, and at once when time is up. */
export class WriteSchedule {
  readonly #write: () => Steps<boolean>;
  readonly #delay: number;
  readonly handover: Handover;
  #isUnsaved = false;
  #isWanted = false;
  #underWay: Promise<void> | undefined;
  #isWriting = false;
  #isClosed = false;
  #cancelWait: (() => void) | undefined;
  #stopWatchingPage: (() => void) | undefined;

  /** @param write Saves the latest state, and says whether that worked. */
  constructor(write: () => Steps<boolean>, { storage, key, delay = 0 }: PersistOptions<unknown>) {
    this.#write = write;
    this.#delay = delay;
    this.handover = handover(storage, key, () => this.flush());
  }

  noteChange(): void {
    this.#isUnsaved = true;
    // Only while something is unsaved, so that a bloc which React throws away leaves nothing behind.
    this.#stopWatchingPage ??= onPageHide(() => void this.flush());
    this.handover.claim();
    this.#cancelWait ??= this.#wait();
  }

  /** Returns a promise only if the write takes time. */
  flush(): Promise<void> | undefined {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#isWanted = this.#isUnsaved;
    if (!this.#isWriting) this.#underWay = runSteps(this.#writeWhileWanted());
    return this.#isWriting ? this.#underWay : undefined;
  }

  close(): void {
    this.#isClosed = true;
    void this.flush();
  }

  *#writeWhileWanted(): Steps<void> {
    this.#isWriting = true;
    while (this.#isWanted) {
      this.#isWanted = this.#isUnsaved = false;
      // A failed write is tried again at the next change or flush, not in a loop.
      if (!(yield* this.#write())) this.#isUnsaved = true;
    }
    this.#isWriting = false;
    if (this.#isClosed || !this.#isUnsaved) this.#rest();
  }

  #wait(): () => void {
    if (this.#delay > 0) {
      const timer = setTimeout(() => void this.flush(), this.#delay);
      return () => clearTimeout(timer);
    }
    let isCancelled = false;
    queueMicrotask(() => void (isCancelled || this.flush()));
    return () => (isCancelled = true);
  }

  #rest(): void {
    this.handover.release();
    this.#stopWatchingPage?.();
    this.#stopWatchingPage = undefined;
  }
}
