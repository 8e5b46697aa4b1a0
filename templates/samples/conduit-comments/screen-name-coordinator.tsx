'use client';

import { CommentsBloc } from '@components/conduit-comments';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(CommentsBloc, {
    // Navigate here.
    signInNeeded: () => console.info('Sign-in needed'),
  });

  return children;
}
