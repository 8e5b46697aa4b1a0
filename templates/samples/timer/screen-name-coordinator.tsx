'use client';

import { TimerBloc } from '../../../examples/recipes/timer/src/timer/timer-bloc';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(TimerBloc, {
    finished: () => console.info('Finished'),
  });

  return children;
}
