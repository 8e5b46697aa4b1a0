import { EditBloc, type EditDraft } from '@components/todo-edit';
import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useLayoutEffect, type PropsWithChildren, type ReactNode } from 'react';

export interface EditScreenProps {
  /** Absent for a new todo. */
  todo: EditDraft | undefined;
  onDone(): void;
}

export function EditCoordinator(props: PropsWithChildren<EditScreenProps>): ReactNode {
  const { todo, onDone, children } = props;
  const edit = useBloc(EditBloc);
  const home = useBloc(HomeCubit);
  const overview = useBloc(OverviewBloc);

  useLayoutEffect(() => edit.add({ type: 'initialize', todo }), [edit, todo]);

  function revealNewTodo(): void {
    home.selectTab('overview');
    if (overview.state.filter === 'completed') {
      overview.add({ type: 'filterChanged', filter: 'all' });
    }
  }

  useActions(EditBloc, {
    saved: () => {
      if (!todo) revealNewTodo();
      onDone();
    },
    discarded: onDone,
    // The form asks for a title, and this app wants no more than that.
    titleLeftBlank: () => {},
  });

  return children;
}
