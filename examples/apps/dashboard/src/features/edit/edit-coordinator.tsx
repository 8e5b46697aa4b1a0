import { EditBloc, type EditDraft } from '@components/todo-edit';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useLayoutEffect, type PropsWithChildren, type ReactNode } from 'react';

export type EditProps = PropsWithChildren<{ todo: EditDraft; onDone(): void }>;

export function EditCoordinator({ todo, onDone, children }: EditProps): ReactNode {
  const edit = useBloc(EditBloc);
  useLayoutEffect(() => edit.add({ type: 'initialize', todo }), [edit, todo]);
  // The form itself points out a blank title.
  useActions(edit, { saved: onDone, discarded: onDone, titleLeftBlank: () => {} });
  return children;
}
