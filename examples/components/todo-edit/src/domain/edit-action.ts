export type EditAction =
  | { type: 'saved' }
  | { type: 'discarded' }
  /** Nothing was saved. An app may respond by deleting the todo. */
  | { type: 'titleLeftBlank' };
