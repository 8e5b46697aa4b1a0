import {
  EditBloc,
  editContract,
  EditLayoutsProvider,
  EditWidget,
  type EditLayouts,
} from '@components/todo-edit';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { editText } from './edit-localization';
import { NewTodoCoordinator } from './new-todo-coordinator';
import { NewTodoLayout } from './new-todo-layout';

const layouts: EditLayouts = { Form: NewTodoLayout };

export function NewTodoView(): ReactNode {
  const todos = useRepository(TodosRepository);

  return (
    <View contract={editContract} blocs={{ edit: () => new EditBloc(todos, editText) }}>
      <NewTodoCoordinator>
        <EditLayoutsProvider value={layouts}>
          <EditWidget />
        </EditLayoutsProvider>
      </NewTodoCoordinator>
    </View>
  );
}
