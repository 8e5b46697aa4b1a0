import { BlocProvider, RepositoryProvider, useBlocState } from '@de-comp/runtime/react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IssueDetailView } from './issue-detail-view';
import { IssueListView } from './issue-list-view';
import { IssueStore } from './issue-store';
import { NewIssueView } from './new-issue-view';
import { firstRoute, RouteCubit } from './route-cubit';

export function App({ store }: { store: IssueStore }): ReactNode {
  return (
    <RepositoryProvider of={IssueStore} value={store}>
      <BlocProvider of={RouteCubit} create={() => new RouteCubit()}>
        <Screens />
      </BlocProvider>
    </RepositoryProvider>
  );
}

function Screens(): ReactNode {
  const route = useBlocState(RouteCubit);
  const screens = useRef<HTMLDivElement>(null);

  // The button that was pressed is gone, so give the focus to the new screen.
  useEffect(() => {
    if (route !== firstRoute) screens.current?.focus();
  }, [route]);

  return (
    <div ref={screens} tabIndex={-1} style={{ outline: 'none' }}>
      {/* Hidden, not removed, so that it keeps its filter and its rows finish saving. */}
      <div hidden={route.screen !== 'list'}>
        <IssueListView />
      </div>
      {route.screen === 'detail' && <IssueDetailView key={route.id} id={route.id} />}
      {route.screen === 'new' && <NewIssueView />}
    </div>
  );
}
