import {
  useActions,
  useBloc,
  useBlocState,
  useRepository,
  View,
} from '@de-comp/runtime/react';
import {
  useEffect,
  useLayoutEffect,
  type PropsWithChildren,
  type ReactNode,
} from 'react';
import { useNavigate, useOutlet } from 'react-router';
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
import { IssueLink } from './links';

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
        <IssueRowWidget IssueLink={IssueLink} />
      </IssueRowCoordinator>
    </View>
  );
}
// #endregion

function IssueListCoordinator({ children }: PropsWithChildren): ReactNode {
  const list = useBloc(IssueListBloc);
  const navigate = useNavigate();
  useEffect(() => list.add({ type: 'initialize' }), [list]);
  useActions(list, { creationRequested: () => void navigate('/issues/new') });

  // After a deep link, the list shows until the issues have loaded.
  const outlet = useOutlet();
  const isReady = useBlocState(list, ({ status }) => status === 'ready');
  const screen = isReady ? outlet : null;
  return (
    <>
      {/* Hidden, not removed, so that it keeps its filter. */}
      <div hidden={screen !== null}>{children}</div>
      {screen}
    </>
  );
}

function IssueRowCoordinator({
  id,
  children,
}: PropsWithChildren<{ id: number }>): ReactNode {
  const row = useBloc(IssueRowBloc);
  // A layout effect, so that the row is never painted empty.
  useLayoutEffect(() => row.add({ type: 'initialize', id }), [row, id]);
  return children;
}
