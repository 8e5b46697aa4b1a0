import { RecoveryBloc } from '@components/todos-recovery';
import { downloadEntries } from '@data/todos-storage';
import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

export function RecoveryCoordinator({ children }: PropsWithChildren): ReactNode {
  useActions(RecoveryBloc, {
    exportRequested: ({ entries }) => downloadEntries(entries),
  });
  return children;
}
