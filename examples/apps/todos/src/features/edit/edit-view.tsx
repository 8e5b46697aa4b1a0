import {
  EditBloc,
  editContract,
  EditWidget,
  type EditDraft,
} from '@components/todo-edit';
import { useReportedSave } from '@components/todos-overview';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { useRevalidator } from 'react-router';
import { translated } from '../../localization/translate';
import { EditCoordinator, type EditScreenProps } from './edit-coordinator';
import { editText } from './edit-localization';

export function EditView(props: EditScreenProps): ReactNode {
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);
  // A todo that was opened again during its save has loaded its old text.
  const { revalidate } = useRevalidator();
  const save = useReportedSave((draft: EditDraft) => todos.save(draft), revalidate);
  const wasSaved = (draft: EditDraft): Promise<boolean> => todos.wasSaved(draft);

  return (
    <View
      contract={editContract}
      blocs={{
        edit: () => new EditBloc({ save, wasSaved }, translated(language, editText)),
      }}
    >
      <EditCoordinator {...props}>
        <EditWidget />
      </EditCoordinator>
    </View>
  );
}
