'use client';

import { PlaceholderNameBloc } from '@components/placeholder-name';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  const bloc = useBloc(PlaceholderNameBloc);
  useEffect(() => bloc.add({ type: 'initialize' }), [bloc]);

  // When you add an Action, the type check asks for its handler here.
  useActions(PlaceholderNameBloc, {});

  return children;
}
