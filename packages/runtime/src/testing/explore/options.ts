import type { ActionOf, AnyBloc } from '../../core/bloc-types.js';
import type { RepositoryCall } from '../control/call.js';
import type { Control } from '../control/create-control.js';
import type { Explorer, SearchOptions } from './scenario.js';

/** What happened in one order, for `verify`. */
export interface OrderRecord<Instance extends AnyBloc> {
  /** Every call of a controlled repository, oldest first. */
  readonly calls: readonly RepositoryCall[];
  /** The calls that were given a failure from `failWith`. */
  readonly failedCalls: readonly RepositoryCall[];
  /** The bloc's Actions. */
  readonly actions: readonly ActionOf<Instance>[];
}

/** The scenario that {@link exploreBloc} runs, and what has to hold in it. */
export interface ExploreOptions<Instance extends AnyBloc> {
  /** Builds a fresh bloc for each order. Make a repository that holds data here too. */
  build: (control: Control) => Instance;
  /** What the user does, in order. A promise that a step returns is not awaited. */
  steps: readonly ((bloc: Instance) => unknown)[];
  /**
   * Lets each reply fail too. Throw to reject, or return what to deliver instead, such as a failure
   * `Result`. The real method has run by then, as when a server's reply is lost. Without it, no
   * reply is made to fail.
   */
  failWith?: (call: RepositoryCall) => unknown;
  /**
   * Asserts after each change of state. It fails by throwing, or by returning `false`. None by
   * default.
   */
  always?: (state: Instance['state']) => unknown;
  /**
   * Asserts once all steps have run and nothing is pending. It fails as `always` does. None by
   * default.
   */
  verify?: (bloc: Instance, record: OrderRecord<Instance>) => unknown;
  /**
   * Errors, or matchers for them, that may reach `onError` or go uncaught. Any other fails the
   * order. None by default.
   */
  errors?: readonly unknown[];
  /** The most orders to run. A scenario that has more is sampled. 2,000 by default. */
  limit?: number;
  /** Picks the sample: the same seed gives the same orders. 1 by default. */
  seed?: number;
  /**
   * For a bloc that polls or ticks: timers due after this many simulated milliseconds never fire.
   * No limit by default.
   */
  timeLimit?: number;
  /**
   * Runs a single order. Paste it from a failure's message. Without it, the orders are explored.
   */
  only?: string;
}

export const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Checks the options that both explorers have, and returns the function that checks one more. */
export function checkOptions(
  name: Explorer['name'],
  options: SearchOptions,
): (isMet: unknown, what: string) => void {
  const { failWith, errors = [], limit = 1, seed = 1, timeLimit = 0, only = '' } = options;
  const need = (isMet: unknown, what: string): void => {
    if (!isMet) throw new TypeError(`${name} needs ${what}.`);
  };
  need(
    !failWith || isFunction(failWith),
    'failWith to be a function that throws or returns a failure',
  );
  need(Array.isArray(errors), 'errors to be an array');
  need(
    Number.isInteger(limit) && limit >= 1,
    `a limit that is a whole number from 1 up, not ${limit}`,
  );
  need(Number.isInteger(seed), `a seed that is a whole number, not ${seed}`);
  need(timeLimit >= 0, `a timeLimit from 0 up, not ${timeLimit}`);
  need(typeof only === 'string', 'only to be the text from a failure, such as "step 1, reply 1"');
  return need;
}
