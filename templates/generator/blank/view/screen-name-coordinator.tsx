'use client';

import { PlaceholderNameBloc } from '@components/placeholder-name';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  // When you add an Action, the type check asks for its handler here.
  useActions(PlaceholderNameBloc, {});

  return children;
}
