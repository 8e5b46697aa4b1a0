import { EditBloc, useUnsavedText } from '@components/todo-edit';
import { OverviewBloc, type OverviewTodo } from '@components/todos-overview';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { drafts } from './drafts';

export interface RenameProps {
  todo: OverviewTodo;
  onDone(): void;
}

export function RenameCoordinator(props: PropsWithChildren<RenameProps>): ReactNode {
  const { onDone, children } = props;
  const overview = useBloc(OverviewBloc);
  // The todo as it was opened: a change from another tab must not reset the field.
  const [todo] = useState(props.todo);

  useUnsavedText(todo, drafts);

  // #region actions
  useActions(EditBloc, {
    saved: onDone,
    discarded: onDone,
    titleLeftBlank: () => {
      overview.add({ type: 'todoDeleted', id: todo.id });
      onDone();
    },
  });
  // #endregion

  return children;
}
