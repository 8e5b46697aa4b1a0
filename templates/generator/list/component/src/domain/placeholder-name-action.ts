/** What this component tells the app. Its Coordinator handles each one. */
export type PlaceholderNameAction = { type: 'itemChosen'; id: string };
