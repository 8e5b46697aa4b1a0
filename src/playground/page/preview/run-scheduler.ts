import { limits } from '../../protocol/limits.ts';

/** A run that takes less than this can follow every key without making the editor lag. */
const quickRunMs = 60;

/** Decides how soon after an edit the code runs, from how the last run went. */
export class RunScheduler {
  readonly #run: () => void;
  #delayMs = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(run: () => void) {
    this.#run = run;
  }

  /** Replaces any run that is waiting. */
  schedule(delayMs = this.#delayMs): void {
    this.cancel();
    if (delayMs === 0) this.#run();
    else this.#timer = setTimeout(this.#run, delayMs);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }

  recordRun(durationMs: number): void {
    this.#delayMs = durationMs < quickRunMs ? 0 : limits.debounceMs;
  }

  /** The loop is probably still there after the next key, so that key waits for a real pause. */
  recordEndlessLoop(): void {
    this.#delayMs = limits.typingPauseMs;
  }
}
