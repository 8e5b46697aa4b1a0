import { ConduitRepository, Session } from '@data/conduit-repository';
import { RepositoryProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import { Avatar, Button } from '@shared/conduit/ui';
import type { MouseEvent, ReactNode } from 'react';
import { Link, NavLink, Outlet, ScrollRestoration, useMatch } from 'react-router';
import { usesSampleApi } from '../backend';
import { pathTo, useSignIn } from '../links';
import { pages as text } from '../localization/pages';
import { LateFailures } from './late-failures';

/** The second click of a double click would follow whatever link the first put under the pointer. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

export function Shell(): ReactNode {
  const { id, status, user } = useBlocState(Session);
  const signIn = useSignIn();
  const isSigningIn = useMatch('/login');
  const link = (to: string, content: ReactNode): ReactNode => (
    <NavLink to={to} end className="nav-link">
      {content}
    </NavLink>
  );

  return (
    <>
      <nav className="navbar" aria-label={text.mainMenu}>
        <Link to="/" className="navbar-brand">
          {text.brand}
        </Link>
        {link('/', text.home)}
        {status === 'unavailable' && <span role="status">{text.connecting}</span>}
        {status === 'unauthenticated' && link('/login', text.signIn)}
        {status === 'unauthenticated' && link('/register', text.signUp)}
        {status === 'authenticated' && user && (
          <>
            {link('/editor', text.newArticle)}
            {link('/settings', text.settings)}
            <NavLink to={pathTo('profile', user.username)} className="nav-link">
              <Avatar of={user} className="user-pic" />
              <span className="nav-user">{user.username}</span>
            </NavLink>
          </>
        )}
      </nav>
      {status === 'unauthenticated' && user && !isSigningIn && (
        <div className="notice session-notice" role="status">
          <span>{text.sessionEnded}</span>
          <Button onClick={signIn}>{text.signInAgain}</Button>
        </div>
      )}
      <LateFailures key={id} />
      <main className="container" onClickCapture={ignoreSecondClick}>
        <Outlet />
      </main>
      <footer className="site-footer">
        {usesSampleApi ? text.sampleNote : text.credit}
      </footer>
      <ScrollRestoration />
    </>
  );
}

// #region per-user
/** The key closes every bloc below when the user changes, and builds it again on the new cache. */
export function PerUser(): ReactNode {
  const session = useBloc(Session);
  const id = useBlocState(Session, (state) => state.id);
  return (
    <RepositoryProvider key={id} of={ConduitRepository} value={session.repository}>
      <Outlet />
    </RepositoryProvider>
  );
}
// #endregion
