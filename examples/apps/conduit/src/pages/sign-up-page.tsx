import { Session } from '@data/conduit-repository';
import { useBloc } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountView } from '../features/account-view';
import { pages as text } from '../localization/pages';
import { Sheet } from '../shell/sheet';

export { SignUpPage as Component };

function SignUpPage(): ReactNode {
  const session = useBloc(Session);
  return (
    <Sheet title={text.signUp}>
      <AccountView
        repository={{
          initialValues: () => ({ username: '', email: '', password: '' }),
          submit: (values) => session.signIn('/users', values),
        }}
        submitLabel={text.signUp}
        next={() => '/'}
      />
      <Link to="/login">{text.haveAccount}</Link>
    </Sheet>
  );
}
