import { EditBloc, useUnsavedText, type EditDraft } from '@components/todo-edit';
import { SessionDrafts } from '@data/todos-storage';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export type EditProps = PropsWithChildren<{ todo?: EditDraft; onDone(): void }>;

const drafts = new SessionDrafts('dashboard');

export function EditCoordinator({ todo, onDone, children }: EditProps): ReactNode {
  useUnsavedText(todo, drafts);
  // The form itself points out a blank title.
  useActions(EditBloc, { saved: onDone, discarded: onDone, titleLeftBlank: () => {} });
  return children;
}
