import { onPageHide } from './on-page-hide.js';
import { runSteps, type Steps } from './steps.js';

/** Decides when to write: soon after a change, one write at a time, and at once when time is up. */
export class WriteSchedule {
  readonly #write: () => Steps<boolean>;
  readonly #delay: number;
  #isUnsaved = false;
  #isWanted = false;
  #underWay: Promise<void> | undefined;
  #isWriting = false;
  #cancelWait: (() => void) | undefined;
  #stopWatchingPage: (() => void) | undefined;

  /** @param write Saves the latest state, and says whether that worked. */
  constructor(write: () => Steps<boolean>, delay: number) {
    this.#write = write;
    this.#delay = delay;
  }

  noteChange(): void {
    this.#isUnsaved = true;
    // Only while something is unsaved, so that a bloc which React throws away leaves nothing behind.
    this.#stopWatchingPage ??= onPageHide(() => void this.flush());
    this.#cancelWait ??= this.#wait();
  }

  async flush(): Promise<void> {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    this.#isWanted = this.#isUnsaved;
    if (!this.#isWriting) this.#underWay = runSteps(this.#writeWhileWanted());
    await this.#underWay;
  }

  close(): Promise<void> {
    const flushed = this.flush();
    this.#leavePage();
    return flushed;
  }

  *#writeWhileWanted(): Steps<void> {
    this.#isWriting = true;
    while (this.#isWanted) {
      this.#isWanted = this.#isUnsaved = false;
      // A failed write is tried again at the next change or flush, not in a loop.
      if (!(yield* this.#write())) this.#isUnsaved = true;
    }
    this.#isWriting = false;
    if (!this.#isUnsaved) this.#leavePage();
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

  #leavePage(): void {
    this.#stopWatchingPage?.();
    this.#stopWatchingPage = undefined;
  }
}
