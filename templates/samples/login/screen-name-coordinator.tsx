'use client';

import { LoginBloc } from '../../../examples/recipes/login/src/login/login-bloc';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(LoginBloc, {
    // Start the session and navigate here.
    signedIn: ({ user }) => console.info('Signed in:', user.name),
  });

  return children;
}
