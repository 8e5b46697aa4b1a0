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
  | ChangeEvent;
