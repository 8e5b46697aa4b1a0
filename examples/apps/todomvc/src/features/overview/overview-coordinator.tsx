import { filters, OverviewBloc, type OverviewTodo } from '@components/todos-overview';
import { useActions, useBloc } from '@de-comp/runtime/react';
import {
  useLayoutEffect,
  useState,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import { useLocation } from 'react-router';
import { RenameView } from '../edit/rename-view';
import { filterPaths } from './filter-paths';
import { RowEditorContext } from './row-editor';

// #region coordinator
export function OverviewCoordinator({ children }: PropsWithChildren): ReactNode {
  const overview = useBloc(OverviewBloc);
  const { pathname } = useLocation();
  const filter = filters.find((each) => filterPaths[each] === pathname) ?? 'all';
  // More than one only when a save failed: that editor stays open with its text.
  const [editing, setEditing] = useState<readonly string[]>([]);

  useLayoutEffect(
    () => overview.add({ type: 'filterChanged', filter }),
    [overview, filter],
  );

  useActions(OverviewBloc, {
    editRequested: ({ id }) => setEditing((ids) => [...ids, id]),
  });

  function editorFor(todo: OverviewTodo): ReactNode {
    const close = (): void => setEditing((ids) => ids.filter((id) => id !== todo.id));
    return editing.includes(todo.id) && <RenameView todo={todo} onDone={close} />;
  }

  return <RowEditorContext value={editorFor}>{children}</RowEditorContext>;
}
// #endregion
