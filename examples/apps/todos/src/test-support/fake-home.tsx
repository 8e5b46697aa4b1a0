import { homeContract, HomeCubit } from '@components/todos-home';
import { OverviewBloc, type Filter } from '@components/todos-overview';
import { StatsBloc } from '@components/todos-stats';
import { View } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import type { PropsWithChildren } from 'react';

/** The home screen's View, with fakes for its blocs. */
export function fakeHome(filter: Filter = 'all') {
  const home = fakeBloc(HomeCubit, { state: { tab: 'stats' } });
  const stats = fakeBloc(StatsBloc, { state: { status: 'loading' } });
  const overview = fakeBloc(OverviewBloc, {
    state: { status: 'ready', todos: [], deleted: [], unconfirmed: [], filter },
  });
  const blocs = { home: home.bloc, overview: overview.bloc, stats: stats.bloc };
  const wrapper = ({ children }: PropsWithChildren) => (
    <View contract={homeContract} blocs={blocs}>
      {children}
    </View>
  );
  return { home, overview, wrapper };
}
