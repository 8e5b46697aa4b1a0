import { trackHandler, trackPromise } from './async-work.js';
import { exemptFromFreezing, freeze } from './freeze.js';
import { checkBloc, noteObservers, registerBloc } from './instance-checks.js';
import { warnIfUnhandled, warnOfDiscardedAction } from './unhandled-actions.js';

declare const process: { env: { NODE_ENV?: string } };

const explanations = {
  'no handler': (type: string) => `"${type}" has no handler. Add one with this.on().`,
  'not awaited': (type: string) =>
    `the "${type}" handler finished before its emit, forEach or onEach. Await its work.`,
  'no Action handler': (type: string) =>
    `the "${type}" Action has no handler. Add one to useActions.`,
  'two handlers': (type: string) => `"${type}" has two handlers. Merge them.`,
  'endless chain': (subject: string) =>
    `stopped an endless chain at "${subject}". A handler or listener keeps causing itself to run ` +
    'again. Remove the cycle, or give it a condition that ends it.',
};

/** A wrong use of a bloc. Production builds show this short name in place of its explanation. */
export type Misuse = keyof typeof explanations;

const checks = {
  explanations,
  freeze,
  exemptFromFreezing,
  registerBloc,
  checkBloc,
  noteObservers,
  trackHandler,
  trackPromise,
  warnIfUnhandled,
  warnOfDiscardedAction,
};

function loadChecks(): typeof checks | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return checks;
  } catch {
    // A browser with no bundler has no `process`, and counts as production.
  }
  return undefined;
}

/** The development checks. Undefined in production, so that bundlers drop their code. */
export const dev = /* @__PURE__ */ loadChecks();

/**
 * Keeps development builds from freezing `value`, and what it holds now, when it becomes part of a
 * state or an Action. Use it for data that its owner goes on changing, such as a library's cache.
 * In production it only returns `value`.
 *
 * @param value The object or array to leave unfrozen.
 * @returns `value` itself.
 * @example
 * ```ts
 * await forEach(repository.todos, (todos) => ({ status: 'ready', todos: neverFreeze(todos) }));
 * ```
 */
export function neverFreeze<Value>(value: Value): Value {
  dev?.exemptFromFreezing(value);
  return value;
}
