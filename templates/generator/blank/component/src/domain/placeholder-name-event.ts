/** What this component can do. */
export type PlaceholderNameEvent = { type: 'initialize' };
