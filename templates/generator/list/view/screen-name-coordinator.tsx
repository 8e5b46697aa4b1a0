'use client';

import { PlaceholderNameBloc } from '@components/placeholder-name';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(PlaceholderNameBloc, {
    // Navigate here, or send an event to another bloc.
    itemChosen: ({ id }) => console.info('Chosen:', id),
  });

  return children;
}
