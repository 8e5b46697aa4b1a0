import { limits } from '../../protocol/limits.ts';
import { nativeSetTimeout } from '../natives.ts';
import { toProblem } from '../problems.ts';
import type { ConsoleLine, Post, Problem } from '../../protocol/messages.ts';
import { clip, formatArguments } from './format-value.ts';

const levels = {
  log: 'log',
  info: 'log',
  debug: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  warn: 'warn',
  error: 'error',
} as const;

const batchMs = 50;

/** Copies the console to the page as text, in batches, and drops what a flood has too much of. */
export class ConsoleBridge {
  muted = false;
  /** Hears of errors from the example's files that something caught and logged, as blocs do. */
  onLoggedError: ((problem: Problem) => void) | undefined;

  readonly #post: Post;
  readonly #nativeError = console.error;
  #lines: ConsoleLine[] = [];
  #dropped = 0;
  #allowance: number = limits.consoleLinesPerSecond;
  #allowedAt = 0;
  #scheduled = false;

  constructor(post: Post) {
    this.#post = post;
    for (const [method, level] of Object.entries(levels)) {
      const native = Reflect.get(console, method) as (...values: unknown[]) => void;
      Reflect.set(console, method, (...values: unknown[]) => {
        if (!this.#admit()) return;
        const error = level === 'error' && values.find((value) => value instanceof Error);
        const problem = error ? toProblem(error) : undefined;
        const text = values.length > 0 ? formatArguments(values) : '';
        this.#lines.push({ level, text, file: problem?.file, line: problem?.line });
        if (problem?.file) this.onLoggedError?.(problem);
        // Text, because the browser's console would keep the objects, and so the run, alive.
        native(text);
      });
    }
  }

  logUncaught({ message, file, line }: Problem): void {
    if (!this.#admit()) return;
    const text = clip(`Uncaught ${message}`);
    this.#lines.push({ level: 'error', text, file, line });
    this.#nativeError(text);
  }

  resetAllowance(): void {
    this.#allowance = limits.consoleLinesPerSecond;
    this.#allowedAt = performance.now();
  }

  flush(): void {
    if (this.#lines.length > 0 || this.#dropped > 0) {
      this.#post({ type: 'console', lines: this.#lines, dropped: this.#dropped });
    }
    this.#lines = [];
    this.#dropped = 0;
  }

  #admit(): boolean {
    if (this.muted) return false;
    if (!this.#scheduled) {
      // Only between batches, so that one busy task gets one allowance however long it takes.
      if (performance.now() - this.#allowedAt >= 1000) this.resetAllowance();
      this.#scheduled = true;
      nativeSetTimeout(() => {
        this.#scheduled = false;
        this.flush();
      }, batchMs);
    }
    if (this.#allowance-- > 0) return true;
    this.#dropped++;
    return false;
  }
}
