import { PlaygroundError } from '../problems.ts';
import { guardNames } from './insert-guards.ts';

/** A CommonJS module's body. Calling it again makes a new instance of the module. */
export type Factory = (
  require: (specifier: string) => unknown,
  module: { exports: unknown },
  exports: unknown,
  guardLoop?: () => void,
  guardCall?: () => void,
) => void;

/** Set while `define` runs: the syntax error that the browser reports then is `define`'s to throw. */
export const defining = { active: false };

/**
 * Turns code into a function. A script element does it, not `eval`, because the browser then
 * gives the line of a syntax error that the compiler let through.
 */
export function define(code: string, address: string, file?: string): Factory {
  const script: HTMLScriptElement & { factory?: Factory } = document.createElement('script');
  script.text =
    `document.currentScript.factory=function(require,module,exports,${guardNames}){${code}\n}\n` +
    `//# sourceURL=${address}`;

  let failure: ErrorEvent | undefined;
  const listener = (event: ErrorEvent): void => void (failure = event);
  window.addEventListener('error', listener);
  defining.active = true;
  document.documentElement.append(script);
  defining.active = false;
  window.removeEventListener('error', listener);
  script.remove();

  if (script.factory) return script.factory;
  const message = (failure?.message ?? 'The code cannot be read').replace(
    /^(Uncaught )?SyntaxError: (Failed to execute .*?': )?/,
    '',
  );
  throw new PlaygroundError('syntax', message, { file, line: failure?.lineno });
}
