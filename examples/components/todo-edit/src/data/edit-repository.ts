import type { Failure, Result } from '@de-comp/runtime';

/** Without an id, a new todo. */
export interface EditDraft {
  readonly id?: string;
  readonly title: string;
  readonly description: string;
}

export type EditFailure = Failure<
  'storageFull' | 'storageBlocked' | 'dataUnreadable' | 'dataNewer'
>;

// #region contract
/** Write-only: the todo to edit arrives in the `initialize` event. */
export interface EditRepository {
  save(draft: EditDraft): Promise<Result<void, EditFailure>>;
}
// #endregion
