import '@shared/theme/theme.css';
import './app.css';
import { Session } from '@data/conduit-repository';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { DataRouter, RouteObject } from 'react-router';
import { App } from './app';
import { send } from './backend';
import { createRoutes } from './routes';

export function bootstrap(createRouter: (routes: RouteObject[]) => DataRouter): void {
  const session = new Session(send, localStorage);
  session.restore();
  addEventListener('storage', () => session.restore());

  // RealWorld's shared browser tests read the session through this.
  Object.assign(window, {
    __conduit_debug__: {
      getToken: () => session.token,
      getAuthState: () => session.state.status,
      getCurrentUser: () =>
        session.state.user ? { ...session.state.user, token: session.token } : null,
    },
  });

  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App session={session} router={createRouter(createRoutes(session))} />
    </StrictMode>,
  );
}
