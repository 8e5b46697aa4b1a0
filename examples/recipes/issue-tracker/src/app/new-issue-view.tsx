import { useActions, useRepository, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { NewIssueBloc } from '../new-issue/new-issue-bloc';
import {
  FieldSlot,
  newIssueContract,
  NewIssueWidget,
} from '../new-issue/new-issue-widget';
import { newIssueText } from './english';
import { FieldView } from './field-view';
import { IssueStore } from './issue-store';

export function NewIssueView(): ReactNode {
  const store = useRepository(IssueStore);
  return (
    <View
      contract={newIssueContract}
      blocs={{ form: () => new NewIssueBloc(store, newIssueText) }}
    >
      <NewIssueCoordinator>
        <FieldSlot value={FieldView}>
          <NewIssueWidget />
        </FieldSlot>
      </NewIssueCoordinator>
    </View>
  );
}

function NewIssueCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();
  useActions(NewIssueBloc, {
    created: ({ id }) => void navigate(`/issues/${id}`, { replace: true }),
    cancelled: () => void navigate('/'),
  });
  return children;
}
