import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FeedBloc } from './feed-bloc';
import { FeedLayout } from './feed-layout';

export function FeedWidget(): ReactNode {
  const bloc = useBloc(FeedBloc);
  return (
    <FeedLayout
      {...useBlocState(bloc)}
      text={useLocalization(bloc)}
      onRefresh={() => bloc.add({ type: 'refreshed' })}
      onNearEnd={() => bloc.add({ type: 'endNeared' })}
      onMore={() => bloc.add({ type: 'moreRequested' })}
      onSelect={(post) => bloc.add({ type: 'selected', post })}
    />
  );
}
