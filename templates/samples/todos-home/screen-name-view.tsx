'use client';

import { homeContract, HomeCubit, HomeWidget } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { StatsBloc } from '@components/todos-stats';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { overviewLocalization } from '../todos-overview/overview-localization';
import { overviewRepository } from '../todos-overview/overview-repository';
import { statsLocalization } from '../todos-stats/stats-localization';
import { statsRepository } from '../todos-stats/stats-repository';
import { homeLocalization } from './home-localization';
import { ScreenNameCoordinator } from './screen-name-coordinator';

export function ScreenNameView(): ReactNode {
  return (
    <View
      contract={homeContract}
      blocs={{
        home: () => new HomeCubit(homeLocalization),
        overview: () => new OverviewBloc(overviewRepository, overviewLocalization),
        stats: () => new StatsBloc(statsRepository, statsLocalization),
      }}
      initialize={{ overview: {}, stats: {} }}
    >
      <ScreenNameCoordinator>
        <HomeWidget />
      </ScreenNameCoordinator>
    </View>
  );
}
