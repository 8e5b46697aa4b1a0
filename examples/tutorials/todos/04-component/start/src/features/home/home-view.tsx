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

// TODO: add the stats here, and to the View below.
const contract = viewContract({}, overviewContract);

export function HomeView(): ReactNode {
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={contract}
      blocs={{
        overview: () => new OverviewBloc(todos, translated(language, overviewText)),
      }}
      initialize={{ overview: {} }}
    >
      <div style={{ display: 'grid', gap: 12 }}>
        <OverviewWidget />
      </div>
    </View>
  );
}
