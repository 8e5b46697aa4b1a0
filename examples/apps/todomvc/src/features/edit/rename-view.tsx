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
import { RenameCoordinator, type RenameProps } from './rename-coordinator';
import { RenameLayout } from './rename-layout';

const layouts: EditLayouts = { Form: RenameLayout };

export function RenameView(props: RenameProps): ReactNode {
  const todos = useRepository(TodosRepository);

  return (
    <View contract={editContract} blocs={{ edit: () => new EditBloc(todos, editText) }}>
      <RenameCoordinator {...props}>
        <EditLayoutsProvider value={layouts}>
          <EditWidget />
        </EditLayoutsProvider>
      </RenameCoordinator>
    </View>
  );
}
