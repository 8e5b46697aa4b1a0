import type { PlaceholderNameField } from './placeholder-name-state';

/** What this component can do. */
export type PlaceholderNameEvent =
  { type: 'edited'; field: PlaceholderNameField; value: string } | { type: 'submitted' };
