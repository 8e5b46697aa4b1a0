import {
  OverviewBloc,
  overviewContract,
  OverviewWidget,
} from '@components/todos-overview';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TodoListCoordinator } from './todo-list-coordinator';
import { todoListText } from './todo-list-localization';

export function TodoListView(): ReactNode {
  const todos = useRepository(TodosRepository);
  return (
    <View
      contract={overviewContract}
      blocs={{ overview: () => new OverviewBloc(todos, todoListText) }}
      initialize={{ overview: {} }}
    >
      <TodoListCoordinator>
        <OverviewWidget />
      </TodoListCoordinator>
    </View>
  );
}
