import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { IssueRowBloc } from './issue-row-bloc';
import { IssueRowLayout, type IssueRowLinks } from './issue-row-layout';

export function IssueRowWidget({ IssueLink }: IssueRowLinks): ReactNode {
  const bloc = useBloc(IssueRowBloc);
  const { issue, status } = useBlocState(bloc);
  const text = useLocalization(bloc);
  if (!issue) return null;
  return (
    <IssueRowLayout
      text={text}
      issue={issue}
      status={status}
      IssueLink={IssueLink}
      onToggle={() => bloc.add({ type: 'togglePressed' })}
    />
  );
}
