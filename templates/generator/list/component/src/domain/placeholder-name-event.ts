/** What this component can do. */
export type PlaceholderNameEvent = { type: 'initialize' } | { type: 'itemPressed'; id: string };
