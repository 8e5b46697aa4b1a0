'use client';

import { IssueListBloc } from '../../../examples/recipes/issue-tracker/src/issue-list/issue-list-bloc';
import { useActions } from '@de-comp/runtime/react';
import { useContext, type PropsWithChildren, type ReactNode } from 'react';
import { Navigate } from './navigate';

export function ScreenNameCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useContext(Navigate);
  useActions(IssueListBloc, { creationRequested: () => navigate('new') });

  return children;
}
