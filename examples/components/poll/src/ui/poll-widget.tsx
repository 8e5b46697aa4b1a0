'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PollBloc } from '../domain/poll-bloc';
import { ContentLayout, FailedLayout, LoadingLayout } from './poll-layout';

export function PollWidget(): ReactNode {
  const bloc = useBloc(PollBloc);
  const state = useBlocState(PollBloc);
  const text = useLocalization(PollBloc);

  switch (state.status) {
    case 'loading':
      return <LoadingLayout text={text} />;
    case 'failed':
      return (
        <FailedLayout text={text} onRetry={() => bloc.add({ type: 'initialize' })} />
      );
    case 'ready':
      return (
        <ContentLayout
          text={text}
          poll={state.poll}
          voteFailed={state.voteFailed}
          onPress={(choiceId) => bloc.add({ type: 'choicePressed', choiceId })}
        />
      );
  }
}
