'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PlaceholderNameBloc } from '../domain/placeholder-name-bloc';
import { ContentLayout, FailedLayout, LoadingLayout } from './placeholder-name-layout';

export function PlaceholderNameWidget(): ReactNode {
  const bloc = useBloc(PlaceholderNameBloc);
  const state = useBlocState(PlaceholderNameBloc);
  const text = useLocalization(PlaceholderNameBloc);

  switch (state.status) {
    case 'loading':
      return <LoadingLayout text={text} />;
    case 'failed':
      return <FailedLayout text={text} onRetry={() => bloc.add({ type: 'initialize' })} />;
    case 'ready':
      return (
        <ContentLayout
          text={text}
          items={state.items}
          onPress={(id) => bloc.add({ type: 'itemPressed', id })}
        />
      );
  }
}
