/** What this component tells the app, such as `{ type: 'closed' }`. It has nothing to tell yet. */
export type PlaceholderNameAction = never;
