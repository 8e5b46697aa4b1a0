import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, FrameMessage, Problem } from '../../protocol/messages.ts';

type ConsoleMessage = Extract<FrameMessage, { type: 'console' }>;

interface Listener {
  onProblem(problem: Problem): void;
  onConsole(message: ConsoleMessage): void;
}

function isThrownError({ level, text, file }: ConsoleLine): boolean {
  return level === 'error' && (file !== undefined || text.startsWith('Uncaught '));
}

/** Holds errors back while the reader types, and drops those that another key makes obsolete. */
export class ErrorDelay {
  readonly #listener: Listener;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #problem: Problem | undefined;
  /** Every batch since the first with an error, so that the lines keep their order. */
  #batches: ConsoleMessage[] = [];

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  recordEdit(): void {
    this.cancel();
    this.#timer = setTimeout(() => this.flush(), limits.typingPauseMs);
  }

  addProblem(problem: Problem): void {
    if (this.#timer === undefined) this.#listener.onProblem(problem);
    else this.#problem ??= problem;
  }

  addConsole(message: ConsoleMessage): void {
    const mustWait = this.#batches.length > 0 || message.lines.some(isThrownError);
    if (this.#timer !== undefined && mustWait) this.#batches.push(message);
    else this.#listener.onConsole(message);
  }

  /** Drops the errors that are waiting, and passes on the other lines. */
  discardErrors(): void {
    this.#problem = undefined;
    for (const { lines, ...batch } of this.#batches.splice(0)) {
      this.#listener.onConsole({ ...batch, lines: lines.filter((line) => !isThrownError(line)) });
    }
  }

  /** Passes on all that is waiting, and later errors at once. */
  flush(): void {
    const problem = this.#problem;
    for (const batch of this.#batches.splice(0)) this.#listener.onConsole(batch);
    this.cancel();
    if (problem) this.#listener.onProblem(problem);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.discardErrors();
  }
}
