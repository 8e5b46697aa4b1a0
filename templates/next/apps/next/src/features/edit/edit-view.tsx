import { EditBloc, editContract, EditWidget } from '@components/todo-edit';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { EditCoordinator, type EditProps } from './edit-coordinator';
import { editText } from './edit-localization';

export function EditView(props: EditProps): ReactNode {
  const repository = useRepository(TodosRepository);
  return (
    <View contract={editContract} blocs={{ edit: () => new EditBloc(repository, editText) }}>
      <EditCoordinator {...props}>
        <EditWidget />
      </EditCoordinator>
    </View>
  );
}
