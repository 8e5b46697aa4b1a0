import type { EditDraft } from '@components/todo-edit';
import { OverviewBloc } from '@components/todos-overview';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { Dialog } from '../../dialog';
import { EditView } from '../edit/edit-view';

// #region coordinator
export function TodoListCoordinator({ children }: PropsWithChildren): ReactNode {
  const list = useBloc(OverviewBloc);
  const [editing, setEditing] = useState<{ todo?: EditDraft }>();
  const stopEditing = (): void => setEditing(undefined);

  // The todos app answers this Action with a route. This app has no router.
  useActions(list, {
    editRequested: ({ id }) =>
      setEditing({ todo: list.state.todos.find((todo) => todo.id === id) }),
  });

  return (
    <>
      {children}
      <button className="dashboard-add" onClick={() => setEditing({})}>
        Add a todo
      </button>
      {editing && (
        <Dialog label="Todo" onClose={stopEditing}>
          <EditView todo={editing.todo} onDone={stopEditing} />
        </Dialog>
      )}
    </>
  );
}
// #endregion
