export type EditAction =
  | { type: 'saved' }
  | { type: 'discarded' }
  /** Nothing was saved. An app may take it as a wish to delete the todo. */
  | { type: 'titleLeftBlank' };
