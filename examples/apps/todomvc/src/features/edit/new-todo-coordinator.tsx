import { EditBloc } from '@components/todo-edit';
import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

/** However one todo ends, the field is ready for the next. */
export function NewTodoCoordinator({ children }: PropsWithChildren): ReactNode {
  const edit = useBloc(EditBloc);
  const startAgain = (): void => edit.add({ type: 'initialize' });

  useActions(EditBloc, {
    saved: startAgain,
    discarded: startAgain,
    titleLeftBlank: startAgain,
  });

  return children;
}
