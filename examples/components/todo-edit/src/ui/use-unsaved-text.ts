'use client';

import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import { useLayoutEffect } from 'react';
import type { DraftStore } from '../data/draft-store';
import type { EditDraft } from '../data/edit-repository';
import { editedFields, isSent } from '../domain/draft';
import { EditBloc } from '../domain/edit-bloc';

// #region hook
/**
 * For a Coordinator. It initializes the editor, and keeps what is typed in `drafts`
 * until it is saved or cancelled. Closing the editor in any other way loses nothing.
 */
export function useUnsavedText(todo: EditDraft | undefined, drafts: DraftStore): void {
  const edit = useBloc(EditBloc);

  // Not the View's prop: typing changes the stored text, which would initialize again.
  useLayoutEffect(
    () => edit.add({ type: 'initialize', todo, unsaved: drafts.read(todo?.id) }),
    [edit, todo, drafts],
  );

  const forget = (): void => drafts.remove(todo?.id);

  useBlocListener(edit, ({ draft }) => {
    if (editedFields(draft).length > 0 || isSent(draft)) drafts.write(todo?.id, draft);
    else forget();
  });

  useActions(edit, {
    saved: forget,
    // Cancel cannot call a save back, and if that fails this is the only copy.
    discarded: () => {
      if (edit.state.status !== 'saving') forget();
    },
    titleLeftBlank: () => {},
  });
}
// #endregion
