import { EditBloc, useUnsavedText } from '@components/todo-edit';
import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { drafts } from './drafts';

/** Clears the field for the next todo after every Action. */
export function NewTodoCoordinator({ children }: PropsWithChildren): ReactNode {
  const edit = useBloc(EditBloc);
  const startAgain = (): void => edit.add({ type: 'initialize' });

  useUnsavedText(undefined, drafts);
  useActions(EditBloc, {
    saved: startAgain,
    discarded: startAgain,
    titleLeftBlank: startAgain,
  });

  return children;
}
