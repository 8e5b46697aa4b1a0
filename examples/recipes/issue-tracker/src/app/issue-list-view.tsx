import { useActions, useBlocState, useRepository, View } from '@de-comp/runtime/react';
import { type PropsWithChildren, type ReactNode } from 'react';
import { useNavigate, useOutlet } from 'react-router';
import { IssueListBloc } from '../issue-list/issue-list-bloc';
import { issueListContract } from '../issue-list/issue-list-contract';
import { IssueListWidget, IssueRowSlot } from '../issue-list/issue-list-widget';
import { IssueRowBloc } from '../issue-row/issue-row-bloc';
import { issueRowContract } from '../issue-row/issue-row-contract';
import { IssueRowWidget } from '../issue-row/issue-row-widget';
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
      initialize={{ list: {} }}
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
      initialize={{ row: { id } }}
    >
      <IssueRowWidget IssueLink={IssueLink} />
    </View>
  );
}
// #endregion

function IssueListCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();
  useActions(IssueListBloc, { creationRequested: () => void navigate('/issues/new') });

  // After a deep link, the list shows until the issues have loaded.
  const outlet = useOutlet();
  const isReady = useBlocState(IssueListBloc, ({ status }) => status === 'ready');
  const screen = isReady ? outlet : null;
  return (
    <>
      {/* Hidden, not removed, so that it keeps its filter. */}
      <div hidden={screen !== null}>{children}</div>
      {screen}
    </>
  );
}
