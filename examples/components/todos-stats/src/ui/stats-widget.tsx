'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, useEffect, type ReactNode } from 'react';
import { StatsBloc } from '../domain/stats-bloc';
import { StatsLayoutsContext } from './stats-layouts';

export function StatsWidget(): ReactNode {
  const bloc = useBloc(StatsBloc);
  const state = useBlocState(StatsBloc);
  const text = useLocalization(StatsBloc);
  const { Loading, Counts } = useContext(StatsLayoutsContext);

  useEffect(() => bloc.add({ type: 'initialize' }), [bloc]);

  if (state.status === 'loading') return <Loading text={text} />;
  return <Counts text={text} active={state.active} completed={state.completed} />;
}
