import { deepMarker } from './move.js';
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
    trace: { subjectName: string; hasDeepCalls: boolean; entries: readonly TraceEntry[] },
    failure: Failure,
    search: { orders: number; note: string },
  ) {
    const names = trace.entries.flatMap(({ move }) => move?.name ?? []);
    const only = [...(trace.hasDeepCalls ? [deepMarker] : []), ...names].join(', ');
    const paragraphs = [
      `${trace.subjectName} fails in this order${search.note}:`,
      describeOrder(trace.entries),
      describeFailure(failure),
      `To run just this order, add this option:\n  only: '${only}',`,
    ];
    super(paragraphs.join('\n\n'), { cause: failure.error });
    this.only = only;
    this.orders = search.orders;
  }
}
