import { useActions, useBloc, useRepository, View } from '@de-comp/runtime/react';
import {
  useEffect,
  useLayoutEffect,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import { IssueListBloc } from '../issue-list/issue-list-bloc';
import {
  issueListContract,
  IssueListWidget,
  IssueRowSlot,
} from '../issue-list/issue-list-widget';
import { IssueRowBloc } from '../issue-row/issue-row-bloc';
import { issueRowContract, IssueRowWidget } from '../issue-row/issue-row-widget';
import { listText, rowText } from './english';
import { IssueStore } from './issue-store';
import { RouteCubit } from './route-cubit';

// #region views
export function IssueListView(): ReactNode {
  const store = useRepository(IssueStore);
  return (
    <View
      contract={issueListContract}
      blocs={{ list: () => new IssueListBloc(store, listText) }}
    >
      <IssueListCoordinator>
        <IssueRowSlot value={IssueRowView}>
          <IssueListWidget />
        </IssueRowSlot>
      </IssueListCoordinator>
    </View>
  );
}

function IssueRowView({ id }: { id: number }): ReactNode {
  const store = useRepository(IssueStore);
  return (
    <View
      contract={issueRowContract}
      blocs={{ row: () => new IssueRowBloc(store, rowText) }}
    >
      <IssueRowCoordinator id={id}>
        <IssueRowWidget />
      </IssueRowCoordinator>
    </View>
  );
}
// #endregion

function IssueListCoordinator({ children }: PropsWithChildren): ReactNode {
  const list = useBloc(IssueListBloc);
  const route = useBloc(RouteCubit);
  useEffect(() => list.add({ type: 'initialize' }), [list]);
  useActions(list, { creationRequested: () => route.go({ screen: 'new' }) });
  return children;
}

function IssueRowCoordinator({
  id,
  children,
}: PropsWithChildren<{ id: number }>): ReactNode {
  const row = useBloc(IssueRowBloc);
  const route = useBloc(RouteCubit);
  // A layout effect, so that the row is never painted empty.
  useLayoutEffect(() => row.add({ type: 'initialize', id }), [row, id]);
  useActions(row, { opened: () => route.go({ screen: 'detail', id }) });
  return children;
}
