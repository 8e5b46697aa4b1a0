import { StatsBloc, statsContract, StatsWidget } from '@components/todos-stats';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { statsText } from './stats-localization';

// #region view
export function StatsView(): ReactNode {
  const todos = useRepository(TodosRepository);
  return (
    <View
      contract={statsContract}
      blocs={{ stats: () => new StatsBloc(todos, statsText) }}
      initialize={{ stats: {} }}
    >
      <StatsWidget />
    </View>
  );
}
// #endregion
