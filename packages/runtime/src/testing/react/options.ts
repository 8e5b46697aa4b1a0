import type { ReactNode } from 'react';
import type { RepositoryCall } from '../control/call.js';
import type { Control } from '../control/create-control.js';

/**
 * Something that the user does. `container` is the document's body, so it holds portals too. A step
 * with `when` waits until that is true. If it never is, the order ends without the remaining steps.
 */
export type ViewStep =
  | ((container: HTMLElement) => unknown)
  | {
      /** Whether the step is possible now. */
      when: (container: HTMLElement) => boolean;
      /** The step itself. */
      run: (container: HTMLElement) => unknown;
    };

/** What happened in one order, for `verify`. */
export interface ViewOrderRecord {
  /** Every call of a controlled repository, oldest first. */
  readonly calls: readonly RepositoryCall[];
  /** The calls that were given a failure from `failWith`. */
  readonly failedCalls: readonly RepositoryCall[];
}

/** The scenario that {@link exploreView} runs, and what has to hold in it. */
export interface ExploreViewOptions {
  /**
   * Returns the screen, afresh for each order. Make all that holds data here too: repositories, a
   * router, a query client. It is not a component, so it cannot call hooks.
   */
  render: (control: Control) => ReactNode;
  /**
   * What the user does, in order. A promise that a step returns is awaited, and no reply is
   * delivered meanwhile.
   */
  steps: readonly ViewStep[];
  /**
   * Lets each reply fail too. Throw to reject, or return what to deliver instead. Without it, no
   * reply is made to fail.
   */
  failWith?: (call: RepositoryCall) => unknown;
  /**
   * Asserts after the first render and after each move. It fails by throwing, or by returning
   * `false`. None by default.
   */
  always?: (container: HTMLElement) => unknown;
  /**
   * Asserts once no step can run and nothing is pending. It fails as `always` does. None by
   * default.
   */
  verify?: (container: HTMLElement, record: ViewOrderRecord) => unknown;
  /**
   * Errors, or matchers for them, that may reach `onError` or an error boundary, or go uncaught. Any
   * other fails the order. None by default.
   */
  errors?: readonly unknown[];
  /** The most orders to run. A scenario that has more is sampled. 200 by default. */
  limit?: number;
  /** Picks the sample: the same seed gives the same orders. 1 by default. */
  seed?: number;
  /**
   * For a screen that polls or ticks: timers due after this many simulated milliseconds never fire.
   * No limit by default.
   */
  timeLimit?: number;
  /**
   * Runs a single order: one from a failure's message, or a screen's `order`. After its last move,
   * the rest happens with no overlap and no failure. Without it, the orders are explored.
   */
  only?: string;
}
