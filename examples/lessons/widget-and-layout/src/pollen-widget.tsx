import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PollenBloc } from './pollen-bloc';
import { ContentLayout, ErrorLayout, LoadingLayout } from './pollen-layouts';

// #region widget
export function PollenWidget(): ReactNode {
  const bloc = useBloc(PollenBloc);
  const state = useBlocState(PollenBloc);
  const text = useLocalization(PollenBloc);
  const reload = (): void => bloc.add({ type: 'reloadRequested' });

  switch (state.status) {
    case 'loading':
      return <LoadingLayout text={text} />;
    case 'failed':
      return <ErrorLayout text={text} onReload={reload} />;
    case 'ready':
      return <ContentLayout text={text} level={state.level} onReload={reload} />;
    default:
      return state satisfies never;
  }
}
// #endregion
