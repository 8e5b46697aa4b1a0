'use client';

import { IssueDetailBloc } from '../../../examples/recipes/issue-tracker/src/issue-detail/issue-detail-bloc';
import { issueDetailContract } from '../../../examples/recipes/issue-tracker/src/issue-detail/issue-detail-contract';
import { IssueDetailWidget } from '../../../examples/recipes/issue-tracker/src/issue-detail/issue-detail-widget';
import { IssueListBloc } from '../../../examples/recipes/issue-tracker/src/issue-list/issue-list-bloc';
import { issueListContract } from '../../../examples/recipes/issue-tracker/src/issue-list/issue-list-contract';
import {
  IssueListWidget,
  IssueRowSlot,
} from '../../../examples/recipes/issue-tracker/src/issue-list/issue-list-widget';
import { IssueRowBloc } from '../../../examples/recipes/issue-tracker/src/issue-row/issue-row-bloc';
import { issueRowContract } from '../../../examples/recipes/issue-tracker/src/issue-row/issue-row-contract';
import { IssueRowWidget } from '../../../examples/recipes/issue-tracker/src/issue-row/issue-row-widget';
import { View } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { IssueLink, ListLink } from './issue-links';
import { detailText, listText, rowText } from './issue-localization';
import { detailRepository, listRepository, rowRepository } from './issue-repository';
import { Navigate, type Screen } from './navigate';
import { NewIssueView } from './new-issue-view';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  const [screen, setScreen] = useState<Screen>('list');
  return (
    <Navigate.Provider value={setScreen}>
      <View
        contract={issueListContract}
        blocs={{ list: () => new IssueListBloc(listRepository, listText) }}
        initialize={{ list: {} }}
      >
        <ScreenNameCoordinator>
          {/* Hidden, not removed, so that it keeps its filter. */}
          <div hidden={screen !== 'list'}>
            <IssueRowSlot value={RowView}>
              <IssueListWidget />
            </IssueRowSlot>
          </div>
        </ScreenNameCoordinator>
      </View>
      {screen === 'new' && <NewIssueView />}
      {typeof screen === 'number' && <DetailView id={screen} />}
    </Navigate.Provider>
  );
}

function RowView({ id }: { id: number }): ReactNode {
  return (
    <View
      contract={issueRowContract}
      blocs={{ row: () => new IssueRowBloc(rowRepository, rowText) }}
      initialize={{ row: { id } }}
    >
      <IssueRowWidget IssueLink={IssueLink} />
    </View>
  );
}

function DetailView({ id }: { id: number }): ReactNode {
  return (
    <View
      contract={issueDetailContract}
      blocs={{ detail: () => new IssueDetailBloc(detailRepository, detailText) }}
      initialize={{ detail: { id } }}
    >
      <IssueDetailWidget ListLink={ListLink} />
    </View>
  );
}
