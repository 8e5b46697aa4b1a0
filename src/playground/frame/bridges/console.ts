import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, Post, Problem } from '../../protocol/messages.ts';
import { nativeNow, nativeSetTimeout } from '../natives.ts';
import { toProblem } from '../problems.ts';
import { findSourceLocation } from '../source-locations.ts';
import { createConsoleMethods, type ConsoleCall } from './console-methods.ts';
import { clip } from './format-value.ts';

const batchMs = 50;

/** Copies the console to the page as text, in batches. Lines past the rate limit are only counted. */
export class ConsoleBridge {
  muted = false;
  /** Called for errors from the example's files that something caught and logged, as blocs do. */
  onLoggedError: ((problem: Problem) => void) | undefined;

  readonly #post: Post;
  readonly #native = { log: console.log, warn: console.warn, error: console.error };
  #lines: ConsoleLine[] = [];
  #dropped = 0;
  #cleared = false;
  #linesLeft = 0;
  #refilledAt = 0;
  #isFlushScheduled = false;

  constructor(post: Post) {
    this.#post = post;
    this.reset();
  }

  /** Starts afresh for a new run: no groups, counters or timers, and the full rate limit. */
  reset(): void {
    this.resetAllowance();
    const methods = createConsoleMethods({
      print: (call) => this.#print(call),
      clear: () => this.#clear(),
    });
    Object.assign(console, methods);
  }

  /** Allows a full second's worth of lines from now. */
  resetAllowance(): void {
    this.#linesLeft = limits.consoleLinesPerSecond;
    this.#refilledAt = nativeNow();
  }

  logUncaught({ message, file, line }: Problem): void {
    if (this.#takeLine())
      this.#add({ level: 'error', text: clip(`Uncaught ${message}`), file, line });
  }

  flush(): void {
    if (this.#lines.length > 0 || this.#dropped > 0 || this.#cleared) {
      const batch = { lines: this.#lines, dropped: this.#dropped, clear: this.#cleared };
      this.#post({ type: 'console', ...batch });
    }
    this.#lines = [];
    this.#dropped = 0;
    this.#cleared = false;
  }

  #print({ level, format, error, showsCaller }: ConsoleCall): void {
    if (!this.#takeLine()) return;
    const problem = error && toProblem(error);
    const { file, line } = problem ?? findSourceLocation(showsCaller && new Error().stack);
    this.#add({ level, text: format(), file, line });
    if (problem?.file) this.onLoggedError?.(problem);
  }

  #add(line: ConsoleLine): void {
    this.#lines.push(line);
    // As text, because the browser's console would keep the objects, and so the run, alive.
    this.#native[line.level](line.text);
  }

  #clear(): void {
    if (this.muted) return;
    this.#scheduleFlush();
    this.#lines = [];
    this.#cleared = true;
  }

  #takeLine(): boolean {
    if (this.muted) return false;
    this.#scheduleFlush();
    if (this.#linesLeft-- > 0) return true;
    this.#dropped++;
    return false;
  }

  #scheduleFlush(): void {
    if (this.#isFlushScheduled) return;
    // Refilled only between batches, so that one long task cannot log more than the limit.
    if (nativeNow() - this.#refilledAt >= 1000) this.resetAllowance();
    this.#isFlushScheduled = true;
    nativeSetTimeout(() => {
      this.#isFlushScheduled = false;
      this.flush();
    }, batchMs);
  }
}
