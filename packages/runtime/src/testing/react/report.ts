// Tells a host, such as the playground, of each exploration. This is not public API.
import { failedOrders, type RaceError } from '../explore/race-error.js';
import { describeFailure, describeMoves } from '../explore/sentences.js';
import type { DescribedScreen } from './screen-list.js';

/** One call of `exploreView`, as plain data. */
export interface ViewReport {
  /** 0 if the exploration ended in an error that is not a failing order. */
  readonly orders: number;
  readonly isExhaustive: boolean;
  readonly screens: readonly DescribedScreen[];
  readonly failure?: {
    /** Why the order failed. */
    readonly message: string;
    readonly order: string;
    /** The first render, and then each move, with the screen after it. */
    readonly moves: readonly { readonly sentence: string; readonly html: string }[];
  };
}

/** A global, so that a host can listen without loading this module. */
export function getReportListener(): ((report: ViewReport) => void) | undefined {
  return Reflect.get(globalThis, Symbol.for('@de-comp/runtime/onViewExplored'));
}

export function reportFailure(error: unknown): Pick<ViewReport, 'orders' | 'failure'> {
  const failed = failedOrders.get(error as object);
  if (!failed) return { orders: 0 };
  const { entries, only } = failed.order;
  const moves = describeMoves(entries, 'screen').map((sentence, index) => ({
    sentence,
    html: entries[index]?.screen?.html ?? '',
  }));
  return {
    orders: (error as RaceError).orders,
    failure: { message: describeFailure(failed.failure), order: only, moves },
  };
}
