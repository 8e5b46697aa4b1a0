import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { openEditor } from '../edit/editor-address';

export function HomeCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(HomeCubit, { newTodoRequested: () => openEditor() });
  useActions(OverviewBloc, { editRequested: ({ id }) => openEditor(id) });
  return children;
}
