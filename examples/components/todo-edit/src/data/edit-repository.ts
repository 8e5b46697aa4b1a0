import type { Failure, Result } from '@de-comp/runtime';

export interface EditText {
  readonly title: string;
  readonly description: string;
}

/** Without an id, a new todo. */
export interface EditDraft extends EditText {
  readonly id?: string;
  /** The todo's text when editing began, so that only edited fields are saved. */
  readonly original?: EditText;
}

export type EditFailure = Failure<
  'storageFull' | 'storageBlocked' | 'dataUnreadable' | 'dataNewer'
>;

/** Someone else changed a field that the draft changes too. */
export interface EditConflict extends Failure<'conflict'> {
  readonly current: EditText;
}

// #region contract
/** Write-only: the todo to edit arrives in the `initialize` event. */
export interface EditRepository {
  save(draft: EditDraft): Promise<Result<void, EditFailure | EditConflict>>;
}
// #endregion
