'use client';

import { PlaceholderNameBloc } from '@components/placeholder-name';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(PlaceholderNameBloc, {
    // Navigate here, or send an event to another bloc.
    saved: ({ values }) => console.info('Saved:', values),
  });

  return children;
}
