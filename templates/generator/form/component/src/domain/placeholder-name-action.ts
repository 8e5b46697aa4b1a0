import type { PlaceholderNameValues } from '../data/placeholder-name-repository';

/** What this component tells the app. Its Coordinator handles each one. */
export type PlaceholderNameAction = { type: 'saved'; values: PlaceholderNameValues };
