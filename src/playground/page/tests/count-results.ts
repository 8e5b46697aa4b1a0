import type { TestResult } from '../../protocol/messages.ts';
import type { FileOutcome } from './tests-cubit.ts';

export type Counts = Record<TestResult['status'], number>;

export function countResults(outcomes: readonly FileOutcome[]): Counts {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const { status } of outcomes.flatMap(({ results }) => results)) counts[status]++;
  return counts;
}

/** `1 failed, 6 passed` */
export function describeCounts(counts: Counts): string {
  return Object.entries(counts)
    .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
    .join(', ');
}
