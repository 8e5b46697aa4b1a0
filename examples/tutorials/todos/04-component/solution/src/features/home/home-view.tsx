import {
  OverviewBloc,
  overviewContract,
  OverviewWidget,
} from '@components/todos-overview';
import { StatsBloc, statsContract, StatsWidget } from '@components/todos-stats';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View, viewContract } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { translated } from '../../localization/translate';
import { overviewText, statsText } from './home-localization';

const contract = viewContract({}, overviewContract, statsContract);

export function HomeView(): ReactNode {
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={contract}
      blocs={{
        overview: () => new OverviewBloc(todos, translated(language, overviewText)),
        stats: () => new StatsBloc(todos, translated(language, statsText)),
      }}
      initialize={{ overview: {}, stats: {} }}
    >
      <div style={{ display: 'grid', gap: 12 }}>
        <StatsWidget />
        <OverviewWidget />
      </div>
    </View>
  );
}
