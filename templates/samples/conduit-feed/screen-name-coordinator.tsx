'use client';

import { FeedBloc } from '@components/conduit-feed';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(FeedBloc, {
    // Navigate here.
    pageChosen: ({ page }) => console.info('Page chosen:', page),
    signInNeeded: () => console.info('Sign-in needed'),
  });

  return children;
}
