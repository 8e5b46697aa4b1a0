import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import { useLayoutEffect } from 'react';
import type { DraftStore } from '../data/draft-store';
import type { EditDraft } from '../data/edit-repository';
import { editedFields } from '../domain/draft';
import { EditBloc } from '../domain/edit-bloc';

// #region hook
/**
 * For a Coordinator. It initializes the editor, and keeps what is typed in `drafts`
 * until it is saved or cancelled. Closing the editor in any other way loses nothing.
 */
export function useUnsavedText(todo: EditDraft | undefined, drafts: DraftStore): void {
  const edit = useBloc(EditBloc);

  useLayoutEffect(
    () => edit.add({ type: 'initialize', todo, unsaved: drafts.read(todo?.id) }),
    [edit, todo, drafts],
  );

  useBlocListener(edit, ({ draft }) => {
    if (editedFields(draft).length > 0) drafts.write(draft);
    else drafts.remove(draft.id);
  });

  const forget = (): void => drafts.remove(todo?.id);
  useActions(edit, { saved: forget, discarded: forget, titleLeftBlank: () => {} });
}
// #endregion
