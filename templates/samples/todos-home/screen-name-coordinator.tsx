'use client';

import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  // Open an editor here, such as the `todo-edit` component.
  useActions(HomeCubit, {
    newTodoRequested: () => console.info('New todo'),
  });
  useActions(OverviewBloc, {
    editRequested: ({ id }) => console.info('Edit:', id),
  });

  return children;
}
