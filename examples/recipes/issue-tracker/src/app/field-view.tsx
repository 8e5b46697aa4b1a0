import { useActions, useBloc, useBlocListener, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { NewIssueBloc, type FieldName } from '../new-issue/new-issue-bloc';
import { TextFieldBloc } from '../text-field/text-field-bloc';
import { textFieldContract } from '../text-field/text-field-contract';
import { TextFieldWidget } from '../text-field/text-field-widget';
import { descriptionText, titleText } from './english';

// #region fields
const fields = {
  title: { text: titleText, rules: { min: 5, max: 60, isMultiline: false } },
  description: {
    text: descriptionText,
    rules: { min: 10, max: 400, isMultiline: true },
  },
};

export function FieldView({ name }: { name: FieldName }): ReactNode {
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
