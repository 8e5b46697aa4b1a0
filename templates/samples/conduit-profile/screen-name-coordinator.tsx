'use client';

import { ProfileBloc } from '@components/conduit-profile';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(ProfileBloc, {
    // Navigate here.
    signInNeeded: () => console.info('Sign-in needed'),
  });

  return children;
}
