import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, Post, Problem } from '../../protocol/messages.ts';
import { nativeNow, nativeSetTimeout } from '../natives.ts';
import { toProblem } from '../problems.ts';
import { clip, formatArguments } from './format-value.ts';

const batchMs = 50;

/** The methods that print a plain line. Groups are not indented, and a table is shown as a value. */
const plainMethods = ['log', 'info', 'debug', 'dir', 'table', 'trace', 'group', 'groupCollapsed'];
const unsupportedMethods = ['count', 'timeLog', 'timeEnd'];

/** Copies the console to the page as text, in batches. Lines past the rate limit are only counted. */
export class ConsoleBridge {
  muted = false;
  /** Called for errors from the example's files that something caught and logged, as blocs do. */
  onLoggedError: ((problem: Problem) => void) | undefined;

  readonly #post: Post;
  readonly #native = { log: console.log, warn: console.warn, error: console.error };
  #lines: ConsoleLine[] = [];
  #dropped = 0;
  #linesLeft = 0;
  #refilledAt = 0;
  #isFlushScheduled = false;

  constructor(post: Post) {
    this.#post = post;
    this.reset();
  }

  /** Starts afresh for a new run: the full rate limit, and no method that the last run replaced. */
  reset(): void {
    this.resetAllowance();
    const log = (...values: unknown[]): void => this.#print('log', values);
    for (const name of plainMethods) Reflect.set(console, name, log);
    for (const name of unsupportedMethods) {
      const text = `console.${name}() is not supported in the playground.`;
      Reflect.set(console, name, () => this.#print('warn', [text]));
    }
    console.warn = (...values) => this.#print('warn', values);
    console.error = (...values) => this.#print('error', values);
    console.assert = (condition?: unknown, ...values: unknown[]) => {
      if (!condition) this.#print('error', ['Assertion failed:', ...values]);
    };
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
    if (this.#lines.length > 0 || this.#dropped > 0) {
      this.#post({ type: 'console', lines: this.#lines, dropped: this.#dropped });
    }
    this.#lines = [];
    this.#dropped = 0;
  }

  #print(level: ConsoleLine['level'], values: unknown[]): void {
    if (!this.#takeLine()) return;
    const error = level === 'error' && values.find((each) => each instanceof Error);
    const problem = error ? toProblem(error) : undefined;
    const text = values.length > 0 ? formatArguments(values) : '';
    this.#add({ level, text, file: problem?.file, line: problem?.line });
    if (problem?.file) this.onLoggedError?.(problem);
  }

  #add(line: ConsoleLine): void {
    this.#lines.push(line);
    // As text, because the browser's console would keep the objects, and so the run, alive.
    this.#native[line.level](line.text);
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
