import { homeContract, HomeCubit, HomeWidget } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { StatsBloc } from '@components/todos-stats';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { PropsWithChildren, ReactNode } from 'react';
import { translated } from '../../localization/translate';
import { HomeCoordinator } from './home-coordinator';
import { homeText, overviewText, statsText } from './home-localization';
import { rememberFilter } from './remember-filter';

// #region view
export function HomeView({ children }: PropsWithChildren): ReactNode {
  // The repository already has the shape of both contracts, so it needs no adapter.
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={homeContract}
      blocs={{
        home: () => new HomeCubit(translated(language, homeText)),
        overview: () =>
          rememberFilter(new OverviewBloc(todos, translated(language, overviewText))),
        stats: () => new StatsBloc(todos, translated(language, statsText)),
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
