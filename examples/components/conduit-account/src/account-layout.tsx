import { Errors, Field, Form, SubmitButton } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type {
  AccountLocalization,
  AccountState,
  AccountValues,
  FieldName,
} from './account-bloc';

interface Props extends AccountState {
  text: AccountLocalization;
  onSubmit(values: AccountValues): void;
}

export function AccountLayout({
  values,
  isSending = false,
  failure,
  text,
  onSubmit,
}: Props): ReactNode {
  const controls = {
    image: { type: 'url' },
    username: { autoComplete: 'nickname' },
    bio: { rows: 4 },
    email: { type: 'email', autoComplete: 'username' },
    // Only signing in has no username, and only there should a browser fill in the old password.
    password: {
      type: 'password',
      autoComplete: 'username' in values ? 'new-password' : 'current-password',
    },
  };
  return (
    <Form className="form" onSubmit={(data) => onSubmit(Object.fromEntries(data))}>
      {(Object.entries(values) as [FieldName, string][]).map(([name, value]) => (
        <Field
          key={name}
          {...controls[name]}
          name={name}
          label={text.labels[name]}
          defaultValue={value}
          readOnly={isSending}
        />
      ))}
      <Errors failure={failure} text={text} />
      <SubmitButton isSending={isSending}>{text.submit}</SubmitButton>
    </Form>
  );
}
