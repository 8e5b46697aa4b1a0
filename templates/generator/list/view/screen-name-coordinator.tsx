'use client';

import { PlaceholderNameBloc } from '@components/placeholder-name';
import { useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  const bloc = useBloc(PlaceholderNameBloc);
  useEffect(() => bloc.add({ type: 'initialize' }), [bloc]);

  useActions(PlaceholderNameBloc, {
    // Navigate here, or send an event to another bloc.
    itemChosen: ({ id }) => console.info('Chosen:', id),
  });

  return children;
}
