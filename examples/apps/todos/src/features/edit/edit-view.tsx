import { EditBloc, editContract, EditWidget } from '@components/todo-edit';
import { TodosRepository } from '@data/todos-repository';
import { useBloc, useRepository, View } from '@de-comp/runtime/react';
import { LanguageCubit } from '@shared/i18n';
import type { ReactNode } from 'react';
import { translated } from '../../localization/translate';
import { EditCoordinator, type EditScreenProps } from './edit-coordinator';
import { editText } from './edit-localization';

export function EditView(props: EditScreenProps): ReactNode {
  const todos = useRepository(TodosRepository);
  const language = useBloc(LanguageCubit);

  return (
    <View
      contract={editContract}
      blocs={{
        edit: () => new EditBloc(todos, translated(language, editText)),
      }}
    >
      <EditCoordinator {...props}>
        <EditWidget />
      </EditCoordinator>
    </View>
  );
}
