import {
  useActions,
  useBloc,
  useBlocListener,
  useRepository,
  View,
} from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { NewIssueBloc, type FieldName } from '../new-issue/new-issue-bloc';
import {
  FieldSlot,
  newIssueContract,
  NewIssueWidget,
} from '../new-issue/new-issue-widget';
import { TextFieldBloc } from '../text-field/text-field-bloc';
import { textFieldContract, TextFieldWidget } from '../text-field/text-field-widget';
import { descriptionText, newIssueText, titleText } from './english';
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

// #region fields
const fields = {
  title: { text: titleText, rules: { min: 5, max: 60, isMultiline: false } },
  description: {
    text: descriptionText,
    rules: { min: 10, max: 400, isMultiline: true },
  },
};

function FieldView({ name }: { name: FieldName }): ReactNode {
  return (
    <View
      contract={textFieldContract}
      blocs={{ field: () => new TextFieldBloc(fields[name].text) }}
      initialize={{ field: { rules: fields[name].rules } }}
    >
      <FieldCoordinator name={name}>
        <TextFieldWidget />
      </FieldCoordinator>
    </View>
  );
}

function FieldCoordinator({
  name,
  children,
}: PropsWithChildren<{ name: FieldName }>): ReactNode {
  const field = useBloc(TextFieldBloc);
  const form = useBloc(NewIssueBloc);

  useActions(field, {
    valueChanged: ({ value }) => form.add({ type: 'fieldChanged', name, value }),
  });
  useBlocListener(form, ({ status }) => {
    if (status === 'incomplete') field.add({ type: 'touched' });
  });
  return children;
}
// #endregion
