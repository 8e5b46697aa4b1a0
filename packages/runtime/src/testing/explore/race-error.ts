import { describeFailure, describeOrder } from './sentences.js';
import type { Failure, TraceEntry } from './trace.js';

/** What {@link exploreBloc} rejects with when an order fails. Its `cause` is the error in that order. */
export class RaceError extends Error {
  /** Always `'RaceError'`. */
  override readonly name = 'RaceError';
  /** The failing order, as the option `only` takes it. */
  readonly only: string;
  /** How many orders were run up to and including the first that failed. */
  readonly orders: number;

  /** @internal */
  constructor(
    trace: { blocName: string; entries: readonly TraceEntry[] },
    failure: Failure,
    search: { orders: number; note: string },
  ) {
    const only = trace.entries.flatMap(({ move }) => move?.name ?? []).join(', ');
    const paragraphs = [
      `${trace.blocName} fails in this order${search.note}:`,
      describeOrder(trace.entries),
      describeFailure(failure),
      `To run just this order, add this option:\n  only: '${only}',`,
    ];
    super(paragraphs.join('\n\n'), { cause: failure.error });
    this.only = only;
    this.orders = search.orders;
  }
}
