import type { OverviewFailure } from '../data/overview-repository';
import type { Filter } from './overview-state';

/** The events that write to the repository. */
export type ChangeEvent =
  | { type: 'todoToggled'; id: string; completed: boolean }
  | { type: 'allToggled'; completed: boolean }
  | { type: 'todoDeleted'; id: string }
  | { type: 'completedCleared' }
  | { type: 'deletionUndone' };

export type OverviewEvent =
  | { type: 'initialize' }
  | { type: 'filterChanged'; filter: Filter }
  | { type: 'todoSelected'; id: string }
  | { type: 'undoDismissed' }
  | { type: 'failureDismissed' }
  // From an editor. `refusal` is one that it could not show, because it had closed.
  | { type: 'saveEnded'; id: string; refusal?: OverviewFailure }
  | ChangeEvent;
