import {
  useBloc,
  useBlocState,
  useLocalization,
  viewContract,
} from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { IssueDetailBloc } from './issue-detail-bloc';
import { IssueDetailLayout } from './issue-detail-layout';

export const issueDetailContract = viewContract({ detail: IssueDetailBloc });

export function IssueDetailWidget(): ReactNode {
  const bloc = useBloc(IssueDetailBloc);
  return (
    <IssueDetailLayout
      text={useLocalization(bloc)}
      state={useBlocState(bloc)}
      onSetClosed={(isClosed) => bloc.add({ type: 'closedChosen', isClosed })}
      onBack={() => bloc.add({ type: 'backPressed' })}
    />
  );
}
