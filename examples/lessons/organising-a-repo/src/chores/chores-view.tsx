import {
  StatsBloc,
  statsContract,
  StatsWidget,
  type StatsLocalization,
} from '@components/todos-stats';
import type { TodosRepository } from '@data/todos-repository';
import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';

const text: StatsLocalization = {
  loading: 'Counting…',
  active: 'To do',
  completed: 'Done',
  number: String,
  percent: (share) => `${Math.round(share * 100)}%`,
  summary: (done, total) => `${done} of ${total} chores done`,
};

// #region view
export function ChoresView({ todos }: { todos: TodosRepository }): ReactNode {
  return (
    <View
      contract={statsContract}
      blocs={{ stats: () => new StatsBloc(todos, text) }}
      initialize={{ stats: {} }}
    >
      <StatsWidget />
    </View>
  );
}
// #endregion
