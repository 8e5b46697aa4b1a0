import type { OverviewState } from './overview-state';

/**
 * Adds one write's outcome to the state. Other writes may have finished since it
 * began in the state `before`, and their failures must stay.
 */
export function mergeOutcome(
  now: OverviewState,
  before: OverviewState,
  outcome: Partial<Pick<OverviewState, 'deleted' | 'writeFailure'>>,
): OverviewState {
  const isFailureNew = now.writeFailure !== before.writeFailure;
  // The repository's `unconfirmed` reports an unknown outcome, until the list settles it.
  const refusal =
    outcome.writeFailure?.type === 'outcomeUnknown' ? undefined : outcome.writeFailure;
  const writeFailure = refusal ?? (isFailureNew ? now.writeFailure : undefined);
  return { ...now, ...outcome, writeFailure };
}
