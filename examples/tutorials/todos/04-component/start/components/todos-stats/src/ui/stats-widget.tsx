'use client';

import { useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, type ReactNode } from 'react';
import { StatsBloc } from '../domain/stats-bloc';
import { StatsLayoutsContext } from './stats-layouts';

export function StatsWidget(): ReactNode {
  // The Layouts come from a context, so that an app can bring its own.
  const { Loading, Counts } = useContext(StatsLayoutsContext);

  // TODO: read the bloc, and pick a Layout.
  return null;
}
