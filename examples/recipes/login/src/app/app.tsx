import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { LoginRepository } from '../login/contracts';
import { LoginView } from './login-view';
import { sampleServer } from './sample-server';
import { SessionCubit } from './session-cubit';

// The focused control was unmounted, so move the focus to the new screen.
const focus = (element: HTMLElement | null): void => element?.focus();

export function App({
  server = sampleServer,
}: {
  server?: LoginRepository;
}): ReactNode {
  return (
    <BlocProvider of={SessionCubit} create={() => new SessionCubit()}>
      <Screens server={server} />
    </BlocProvider>
  );
}

// #region screens
function Screens({ server }: { server: LoginRepository }): ReactNode {
  const cubit = useBloc(SessionCubit);
  const session = useBlocState(cubit);

  if (session.status === 'active') {
    return (
      <section className="card">
        <h2 tabIndex={-1} ref={focus}>
          {`Hello, ${session.user.name}`}
        </h2>
        <button onClick={() => cubit.end()}>Sign out</button>
      </section>
    );
  }
  return (
    <>
      {session.status === 'ended' && (
        <p className="notice" tabIndex={-1} ref={focus}>
          You are signed out.
        </p>
      )}
      <LoginView server={server} />
    </>
  );
}
// #endregion
