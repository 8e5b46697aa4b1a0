import { Session } from '@data/conduit-repository';
import { useBloc, useBlocState } from '@de-comp/runtime/react';
import { Button } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { AccountView } from '../features/account-view';
import { pathTo } from '../links';
import { pages as text } from '../localization/pages';
import { Sheet } from '../shell/sheet';

export { SettingsPage as Component };

function SettingsPage(): ReactNode {
  const session = useBloc(Session);
  const { user } = useBlocState(Session);
  const navigate = useNavigate();

  function signOut(): void {
    session.signOut();
    void navigate('/');
  }

  return (
    <Sheet title={text.settings}>
      {user && (
        <AccountView
          repository={{
            initialValues: () => ({
              image: user.image ?? '',
              username: user.username,
              bio: user.bio ?? '',
              email: user.email,
              password: '',
            }),
            submit: (values) =>
              session.drafts!.send(
                'settings',
                { ...values, password: '' },
                session.update(values),
              ),
            sending: () => session.drafts?.sending('settings'),
          }}
          submitLabel={text.updateSettings}
          next={(username) => pathTo('profile', username)}
        />
      )}
      <Button className="btn btn-outline-danger" onClick={signOut}>
        {text.signOut}
      </Button>
    </Sheet>
  );
}
