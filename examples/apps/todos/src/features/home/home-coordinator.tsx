import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { useNavigate } from 'react-router';

// #region coordinator
export function HomeCoordinator({ children }: PropsWithChildren): ReactNode {
  const navigate = useNavigate();

  useActions(HomeCubit, {
    newTodoRequested: () => navigate('/new'),
  });
  useActions(OverviewBloc, {
    editRequested: ({ id }) => navigate(`/edit/${encodeURIComponent(id)}`),
  });

  return children;
}
// #endregion
