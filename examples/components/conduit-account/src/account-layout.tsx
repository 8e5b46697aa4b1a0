import { Errors, Field, Form, SubmitButton } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type { AccountLocalization, AccountState, FieldName } from './account-bloc';

interface Props extends AccountState {
  text: AccountLocalization;
  onChange(name: FieldName, value: string): void;
  onSubmit(): void;
}

export function AccountLayout({
  values,
  isSending = false,
  failure,
  text,
  onChange,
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
    <Form className="form" onSubmit={onSubmit}>
      {(Object.entries(values) as [FieldName, string][]).map(([name, value]) => (
        <Field
          key={name}
          {...controls[name]}
          name={name}
          label={text.labels[name]}
          value={value}
          readOnly={isSending}
          onChange={(value) => onChange(name, value)}
        />
      ))}
      <Errors failure={failure} text={text} />
      <SubmitButton isSending={isSending}>{text.submit}</SubmitButton>
    </Form>
  );
}
