import { useActions, useBloc, useRepository, View } from '@de-comp/runtime/react';
import { useLayoutEffect, type PropsWithChildren, type ReactNode } from 'react';
import { IssueDetailBloc } from '../issue-detail/issue-detail-bloc';
import {
  issueDetailContract,
  IssueDetailWidget,
} from '../issue-detail/issue-detail-widget';
import { detailText } from './english';
import { IssueStore } from './issue-store';
import { RouteCubit } from './route-cubit';

export function IssueDetailView({ id }: { id: number }): ReactNode {
  const store = useRepository(IssueStore);
  return (
    <View
      contract={issueDetailContract}
      blocs={{ detail: () => new IssueDetailBloc(store, detailText) }}
    >
      <IssueDetailCoordinator id={id}>
        <IssueDetailWidget />
      </IssueDetailCoordinator>
    </View>
  );
}

function IssueDetailCoordinator({
  id,
  children,
}: PropsWithChildren<{ id: number }>): ReactNode {
  const detail = useBloc(IssueDetailBloc);
  const route = useBloc(RouteCubit);
  useLayoutEffect(() => detail.add({ type: 'initialize', id }), [detail, id]);
  useActions(detail, { dismissed: () => route.go({ screen: 'list' }) });
  return children;
}
