import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TrailsBloc } from './trails-bloc';
import { FrameLayout, ListLayout, LoadingLayout } from './trails-layout';

export function TrailsWidget(): ReactNode {
  const bloc = useBloc(TrailsBloc);
  const state = useBlocState(bloc);
  const text = useLocalization(bloc);
  const frame = { text, onLoad: () => bloc.add({ type: 'requested' }) };

  // #region layouts
  switch (state.status) {
    case 'idle':
      return <FrameLayout {...frame} message={text.idle} />;
    case 'failed':
      return <FrameLayout {...frame} message={text.failure(state.reason)} failed />;
    case 'loading':
      return (
        <FrameLayout {...frame} message={text.loading} busy>
          <LoadingLayout />
        </FrameLayout>
      );
    case 'ready':
      return (
        <FrameLayout {...frame} message={text.found(state.trails.length)}>
          <ListLayout
            trails={state.trails}
            text={text}
            onSelect={(trail) => bloc.add({ type: 'selected', trail })}
          />
        </FrameLayout>
      );
  }
  // #endregion
}
