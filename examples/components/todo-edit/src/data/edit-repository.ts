import type { Failure, Result } from '@de-comp/runtime';

export interface EditText {
  readonly title: string;
  readonly description: string;
}

export interface EditDraft extends EditText {
  /** A new todo gets its id when the form opens, so no retry can add it twice. */
  readonly id: string;
  /** The text when editing began, so that only edited fields are saved. A new todo has none. */
  readonly original?: EditText;
  /** The text of each save so far, oldest first. Any of them may have been stored. */
  readonly sent?: readonly EditText[];
}

export type EditFailure = Failure<
  'storageFull' | 'storageBlocked' | 'dataUnreadable' | 'dataNewer' | 'outcomeUnknown'
>;

/** Someone else changed a field that the draft changes too. */
export interface EditConflict extends Failure<'conflict'> {
  readonly current: EditText;
}

// #region contract
/** It reads no todos: the one to edit arrives in the `initialize` event. */
export interface EditRepository {
  save(draft: EditDraft): Promise<Result<void, EditFailure | EditConflict>>;
  /** Whether a save that an earlier form began was stored. */
  wasSaved(draft: EditDraft): Promise<boolean>;
}
// #endregion
