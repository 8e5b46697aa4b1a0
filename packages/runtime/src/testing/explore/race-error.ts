import { describeFailure, describeOrder, describeScreen } from './sentences.js';
import type { Failure, Trace } from './trace.js';

type FailedOrder = Pick<Trace, 'subjectName' | 'noun' | 'only' | 'entries'>;

/** Kept beside the error, because a test runner prints all that an error holds. */
export const failedOrders = new WeakMap<object, { order: FailedOrder; failure: Failure }>();

/** What {@link exploreBloc} and `exploreView` reject with when an order fails. Its `cause` is the error in that order. */
export class RaceError extends Error {
  /** Always `'RaceError'`. */
  override readonly name = 'RaceError';
  /** The failing order, as the option `only` takes it. */
  readonly only: string;
  /** How many orders were run up to and including the first that failed. */
  readonly orders: number;

  /** @internal */
  constructor(trace: FailedOrder, failure: Failure, search: { orders: number; note: string }) {
    const { only } = trace;
    const paragraphs = [
      `${trace.subjectName} fails in this order${search.note}:`,
      describeOrder(trace.entries, trace.noun),
      describeFailure(failure),
      ...describeScreen(trace.entries),
      `To run just this order, add this option:\n  only: '${only}',`,
    ];
    super(paragraphs.join('\n\n'), { cause: failure.error });
    this.only = only;
    this.orders = search.orders;
    failedOrders.set(this, { order: trace, failure });
  }
}
