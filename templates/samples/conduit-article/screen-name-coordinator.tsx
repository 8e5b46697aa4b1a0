'use client';

import { ArticleBloc } from '@components/conduit-article';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(ArticleBloc, {
    // Navigate here.
    deleted: () => console.info('Deleted'),
    signInNeeded: () => console.info('Sign-in needed'),
  });

  return children;
}
