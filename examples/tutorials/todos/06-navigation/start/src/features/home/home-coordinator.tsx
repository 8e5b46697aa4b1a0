import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';

export function HomeCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();

  // TODO: answer the Actions of HomeCubit and OverviewBloc.

  return children;
}
