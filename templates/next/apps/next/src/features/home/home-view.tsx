'use client';

import { homeContract, HomeCubit, HomeWidget } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { StatsBloc } from '@components/todos-stats';
import type { Todo } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { HomeCoordinator } from './home-coordinator';
import { homeText, overviewText, statsText } from './home-localization';
import { rememberFilter } from './remember-filter';

type Props = PropsWithChildren<{ todos: readonly Todo[] }>;

// #region view
export function HomeView({ todos, children }: Props): ReactNode {
  const repository = useRepository(TodosRepository);

  return (
    <View
      contract={homeContract}
      blocs={{
        home: () => new HomeCubit(homeText),
        // The bloc starts with the rows, so they are in the server's HTML.
        overview: () => rememberFilter(new OverviewBloc(repository, overviewText, todos)),
        stats: () => new StatsBloc(repository, statsText),
      }}
      initialize={{ overview: {}, stats: {} }}
    >
      <HomeCoordinator>
        <HomeWidget />
        {children}
      </HomeCoordinator>
    </View>
  );
}
// #endregion
