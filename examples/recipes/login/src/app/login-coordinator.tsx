import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { LoginBloc } from '../login/login-bloc';
import { SessionCubit } from './session-cubit';

// #region coordinator
export function LoginCoordinator({ children }: PropsWithChildren): ReactNode {
  const session = useBloc(SessionCubit);
  useActions(LoginBloc, { signedIn: ({ user }) => session.start(user) });
  return children;
}
// #endregion
