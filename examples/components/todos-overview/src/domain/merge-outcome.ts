import type { OverviewState } from './overview-state';

/**
 * Adds one write's outcome to the state. Other writes may have finished since it
 * began in the state `before`, and their deletions and failures must stay.
 */
export function mergeOutcome(
  now: OverviewState,
  before: OverviewState,
  outcome: Partial<Pick<OverviewState, 'deleted' | 'writeFailure'>>,
): OverviewState {
  const isFailureNew = now.writeFailure !== before.writeFailure;
  const writeFailure =
    outcome.writeFailure ?? (isFailureNew ? now.writeFailure : undefined);
  if (!outcome.deleted) return { ...now, writeFailure };

  // An undo gives an empty list: it restored all that was deleted when it began.
  const replaced = outcome.deleted.length > 0 ? outcome.deleted : before.deleted;
  const ids = new Set(replaced.map(({ id }) => id));
  const others = now.deleted.filter(({ id }) => !ids.has(id));
  return { ...now, writeFailure, deleted: [...others, ...outcome.deleted] };
}
