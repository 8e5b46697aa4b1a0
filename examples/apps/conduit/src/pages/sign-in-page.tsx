import { Session } from '@data/conduit-repository';
import { useBloc } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { usesSampleApi } from '../backend';
import { AccountView } from '../features/account-view';
import { pages as text } from '../localization/pages';
import { Sheet } from '../shell/sheet';

export { SignInPage as Component };

// #region page
function SignInPage(): ReactNode {
  const session = useBloc(Session);
  const { state } = useLocation();
  return (
    <Sheet title={text.signIn}>
      {usesSampleApi && <p className="notice">{text.sampleAccount}</p>}
      <AccountView
        repository={{
          initialValues: () => ({ email: '', password: '' }),
          submit: (values) => session.signIn('/users/login', values),
        }}
        next={() => state?.from ?? '/'}
      />
      <Link to="/register">{text.needAccount}</Link>
    </Sheet>
  );
}
// #endregion
