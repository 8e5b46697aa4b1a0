import {
  EditBloc,
  editContract,
  EditWidget,
  type EditDraft,
} from '@components/todo-edit';
import { useReportedSave } from '@components/todos-overview';
import { TodosRepository } from '@data/todos-repository';
import { useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { EditCoordinator, type EditProps } from './edit-coordinator';
import { editText } from './edit-localization';

export function EditView(props: EditProps): ReactNode {
  const todos = useRepository(TodosRepository);
  const save = useReportedSave((draft: EditDraft) => todos.save(draft));
  const wasSaved = (draft: EditDraft): Promise<boolean> => todos.wasSaved(draft);

  return (
    <View
      contract={editContract}
      blocs={{ edit: () => new EditBloc({ save, wasSaved }, editText) }}
    >
      <EditCoordinator {...props}>
        <EditWidget />
      </EditCoordinator>
    </View>
  );
}
