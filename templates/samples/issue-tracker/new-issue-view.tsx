import { NewIssueBloc } from '../../../examples/recipes/issue-tracker/src/new-issue/new-issue-bloc';
import { newIssueContract } from '../../../examples/recipes/issue-tracker/src/new-issue/new-issue-contract';
import {
  NewIssueWidget,
  FieldSlot,
} from '../../../examples/recipes/issue-tracker/src/new-issue/new-issue-widget';
import { useActions, View } from '@de-comp/runtime/react';
import { useContext, type PropsWithChildren, type ReactNode } from 'react';
import { FieldView } from '../../../examples/recipes/issue-tracker/src/app/field-view';
import { newIssueText } from './issue-localization';
import { formRepository } from './issue-repository';
import { Navigate } from './navigate';

// Nothing here leaves the form while it saves. A router's Back button does, and a failure then
// needs a notice outside the form, as in the issue tracker recipe.
export function NewIssueView(): ReactNode {
  return (
    <View
      contract={newIssueContract}
      blocs={{ form: () => new NewIssueBloc(formRepository, newIssueText) }}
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
  const navigate = useContext(Navigate);
  useActions(NewIssueBloc, {
    created: ({ id }) => navigate(id),
    cancelled: () => navigate('list'),
  });
  return children;
}
