import { useActions, useRepository, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { NewIssueBloc } from '../new-issue/new-issue-bloc';
import { newIssueContract } from '../new-issue/new-issue-contract';
import { FieldSlot, NewIssueWidget } from '../new-issue/new-issue-widget';
import { newIssueText } from './english';
import { FieldView } from './field-view';
import { IssueStore, type IssueDraft } from './issue-store';

export function NewIssueView({
  onUnsent,
}: {
  onUnsent: (draft: IssueDraft) => void;
}): ReactNode {
  const store = useRepository(IssueStore);

  // #region unsent
  function createForm(): NewIssueBloc {
    const create = (draft: IssueDraft): Promise<number> =>
      store.create(draft).catch((error: unknown) => {
        if (form.isClosed) onUnsent(draft);
        throw error;
      });
    const form = new NewIssueBloc({ create }, newIssueText);
    return form;
  }
  // #endregion

  return (
    <View contract={newIssueContract} blocs={{ form: createForm }}>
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
