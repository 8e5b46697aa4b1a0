import type { Problem, SourceLocation } from '../protocol/messages.ts';
import { clip, formatValue } from './bridges/format-value.ts';
import { findSourceLocation } from './source-locations.ts';

/** A fault that the playground finds itself, so it knows the kind and the line. */
export class PlaygroundError extends Error {
  readonly problem: Problem;

  constructor(kind: Problem['kind'], message: string, location?: SourceLocation) {
    super(message);
    this.problem = {
      kind,
      message: clip(message),
      ...(location ?? findSourceLocation(this.stack)),
    };
  }
}

/** What to add to an engine's message, in each engine's words. */
const advice: [pattern: RegExp, text: string][] = [
  [/maximum call stack|too much recursion/i, 'A function keeps calling itself.'],
  [
    /Invalid URL|not a valid URL|cannot be parsed as a URL|(push|replace)State/,
    'The preview has no address of its own, so a URL must be absolute. For routes, use MemoryRouter.',
  ],
];

/** The compiler writes an imported `name` as `$$0.name`, or as `(0, $$0.name)` in a call. */
const compiledImport = /\(0 ?, ?\$\$\d+\.([\w$]+)\)|\$\$\d+\./g;

/** Describes anything thrown. `hint` is a second stack, for when the error's own names no file. */
export function toProblem(thrown: unknown, hint = ''): Problem {
  if (thrown instanceof PlaygroundError) return thrown.problem;
  const message = formatValue(thrown).replace(compiledImport, '$1');
  const added = advice.find(([pattern]) => pattern.test(message))?.[1];
  const stack = thrown instanceof Error ? thrown.stack : '';
  return {
    kind: 'thrown',
    message: clip(added ? `${message}\n${added}` : message),
    ...findSourceLocation(`${stack}\n${hint}`),
  };
}
