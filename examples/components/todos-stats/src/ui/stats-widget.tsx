'use client';

import { useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, type ReactNode } from 'react';
import { StatsBloc } from '../domain/stats-bloc';
import { StatsLayoutsContext } from './stats-layouts';

export function StatsWidget(): ReactNode {
  const state = useBlocState(StatsBloc);
  const text = useLocalization(StatsBloc);
  const { Loading, Counts } = useContext(StatsLayoutsContext);

  if (state.status === 'loading') return <Loading text={text} />;
  return <Counts text={text} active={state.active} completed={state.completed} />;
}
