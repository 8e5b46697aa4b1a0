import { clip, formatValue } from './bridges/format-value.ts';
import type { SourceLocation, Problem } from '../protocol/messages.ts';

/** An example's files appear in stack traces under this address. */
export const sourceOrigin = 'playground:///';

const stackFrame = new RegExp(`${sourceOrigin}([^\\s:)]+):(\\d+)`);

/** The innermost place in the example's own files that a stack trace names. */
export function findSourceLocation(stack: unknown): SourceLocation {
  const [, file, line] = stackFrame.exec(String(stack)) ?? [];
  return file ? { file: clip(file), line: Number(line) } : {};
}

/** A fault that the playground finds itself, and so can describe and place. */
export class PlaygroundError extends Error {
  readonly problem: Problem;

  constructor(kind: Problem['kind'], message: string, place?: SourceLocation) {
    super(message);
    this.problem = { kind, message: clip(message), ...(place ?? findSourceLocation(this.stack)) };
  }
}

const stackOverflow = /maximum call stack|too much recursion/i;

/** Describes anything thrown. `hint` is a second stack, for when the error's own has no place. */
export function toProblem(thrown: unknown, hint = ''): Problem {
  if (thrown instanceof PlaygroundError) return thrown.problem;
  const message = formatValue(thrown);
  const advice = stackOverflow.test(message) ? '\nA function keeps calling itself.' : '';
  const stack = thrown instanceof Error ? thrown.stack : '';
  return {
    kind: 'thrown',
    message: clip(message + advice),
    ...findSourceLocation(`${stack}\n${hint}`),
  };
}
