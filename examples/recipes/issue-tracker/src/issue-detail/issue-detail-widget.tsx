import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { IssueDetailBloc } from './issue-detail-bloc';
import { IssueDetailLayout, type IssueDetailLinks } from './issue-detail-layout';

export function IssueDetailWidget({ ListLink }: IssueDetailLinks): ReactNode {
  const bloc = useBloc(IssueDetailBloc);
  return (
    <IssueDetailLayout
      text={useLocalization(bloc)}
      state={useBlocState(bloc)}
      ListLink={ListLink}
      onToggle={() => bloc.add({ type: 'togglePressed' })}
    />
  );
}
