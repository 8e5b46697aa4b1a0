import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { IssueDetailBloc } from '../issue-detail/issue-detail-bloc';
import { issueDetailContract } from '../issue-detail/issue-detail-contract';
import { IssueDetailWidget } from '../issue-detail/issue-detail-widget';
import { detailText } from './english';
import { IssueStore } from './issue-store';
import { ListLink } from './links';

export function IssueDetailView(): ReactNode {
  const id = Number(useParams().id);
  const store = useRepository(IssueStore);
  return (
    <View
      contract={issueDetailContract}
      blocs={{ detail: () => new IssueDetailBloc(store, detailText) }}
      initialize={{ detail: { id } }}
    >
      <IssueDetailWidget ListLink={ListLink} />
    </View>
  );
}
