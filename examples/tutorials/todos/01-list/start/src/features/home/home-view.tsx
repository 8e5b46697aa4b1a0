import {
  OverviewBloc,
  overviewContract,
  OverviewWidget,
} from '@components/todos-overview';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { translated } from '../../localization/translate';
import { overviewText } from './home-localization';

export function HomeView(): ReactNode {
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={overviewContract}
      blocs={{
        overview: () => new OverviewBloc(todos, translated(language, overviewText)),
      }}
      initialize={{ overview: {} }}
    >
      <OverviewWidget />
    </View>
  );
}
