import {
  OverviewBloc,
  overviewContract,
  OverviewLayoutsProvider,
  OverviewWidget,
  type OverviewLayouts,
} from '@components/todos-overview';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ListLayout } from './list-layout';
import { OverviewCoordinator } from './overview-coordinator';
import { overviewText } from './overview-localization';
import { RowLayout } from './row-layout';

// #region view
const layouts: OverviewLayouts = {
  Loading: () => null,
  List: ListLayout,
  Row: RowLayout,
};

export function OverviewView(): ReactNode {
  const todos = useRepository(TodosRepository);

  return (
    <View
      contract={overviewContract}
      blocs={{ overview: () => new OverviewBloc(todos, overviewText) }}
      initialize={{ overview: {} }}
    >
      <OverviewCoordinator>
        <OverviewLayoutsProvider value={layouts}>
          <OverviewWidget />
        </OverviewLayoutsProvider>
      </OverviewCoordinator>
    </View>
  );
}
// #endregion
