import { useActions } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { ReportBloc } from './report-bloc';

export function ReportCoordinator({ children }: PropsWithChildren): ReactNode {
  // Ignored on purpose. An observer is told of the Action, but does not handle it.
  useActions(ReportBloc, { reportBuilt: () => {} });
  return children;
}
