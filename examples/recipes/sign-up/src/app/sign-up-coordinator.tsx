import { useActions, useBloc } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { EmailFieldBloc, PhoneFieldBloc } from '../fields/field-bloc';
import type { Account } from '../sign-up/contracts';
import { SignUpBloc } from '../sign-up/sign-up-bloc';

const focus = (element: HTMLElement | null): void => element?.focus();

export function SignUpCoordinator({ children }: PropsWithChildren): ReactNode {
  const form = useBloc(SignUpBloc);
  const email = useBloc(EmailFieldBloc);
  const phone = useBloc(PhoneFieldBloc);
  const [account, setAccount] = useState<Account>();

  // #region wiring
  useActions(email, {
    valueChanged: ({ value }) =>
      form.add({ type: 'fieldChanged', field: 'email', value }),
  });
  useActions(phone, {
    valueChanged: ({ value }) =>
      form.add({ type: 'fieldChanged', field: 'phone', value }),
  });
  useActions(form, {
    foundIncomplete: () => {
      email.add({ type: 'touched' });
      phone.add({ type: 'touched' });
    },
    emailRefused: (action) => email.add({ type: 'foundTaken', value: action.email }),
    signedUp: (action) => setAccount(action.account),
  });
  // #endregion

  if (!account) return children;
  return (
    <section className="card">
      <h2 tabIndex={-1} ref={focus}>
        Welcome aboard
      </h2>
      <p className="notice">{`Signed up as ${account.email}, ${account.phone}.`}</p>
    </section>
  );
}
