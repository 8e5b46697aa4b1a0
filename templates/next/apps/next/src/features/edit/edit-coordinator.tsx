import { EditBloc, useUnsavedText, type EditDraft } from '@components/todo-edit';
import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { drafts } from './drafts';

export interface EditProps {
  /** Absent for a new todo. */
  todo: EditDraft | undefined;
  onDone(): void;
}

export function EditCoordinator({
  todo,
  onDone,
  children,
}: PropsWithChildren<EditProps>): ReactNode {
  const home = useBloc(HomeCubit);
  const overview = useBloc(OverviewBloc);

  function revealNewTodo(): void {
    home.selectTab('overview');
    if (overview.state.filter === 'completed')
      overview.add({ type: 'filterChanged', filter: 'all' });
  }

  useUnsavedText(todo, drafts);
  useActions(EditBloc, {
    saved: () => {
      if (!todo) revealNewTodo();
      onDone();
    },
    discarded: onDone,
    // The form itself asks for a title.
    titleLeftBlank: () => {},
  });
  return children;
}
