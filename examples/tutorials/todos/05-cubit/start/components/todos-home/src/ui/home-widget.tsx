'use client';

import { OverviewWidget } from '@components/todos-overview';
import { StatsWidget } from '@components/todos-stats';
import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { useContext, type ReactNode } from 'react';
import { HomeCubit } from '../domain/home-cubit';
import { HomeLayoutsContext } from './home-layouts';

export function HomeWidget(): ReactNode {
  const cubit = useBloc(HomeCubit);
  const { tab } = useBlocState(HomeCubit);
  const text = useLocalization(HomeCubit);
  const { Tabs } = useContext(HomeLayoutsContext);

  return (
    <Tabs
      text={text}
      selected={tab}
      // TODO: call the Cubit's methods.
      onSelect={(next) => {}}
      onNewTodo={() => {}}
    >
      {/* TODO: show the selected tab. */}
      <OverviewWidget />
    </Tabs>
  );
}
