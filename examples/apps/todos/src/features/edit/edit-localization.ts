import type { EditLocalization } from '@components/todo-edit';
import { failureText } from '../../localization/failures';
import type { Translator } from '../../localization/translate';

export function editText(t: Translator): EditLocalization {
  return {
    newHeading: t('edit.new'),
    editHeading: t('edit.existing'),
    title: t('edit.title'),
    titlePlaceholder: t('edit.titlePlaceholder'),
    titleBlank: t('edit.titleBlank'),
    description: t('edit.description'),
    save: t('edit.save'),
    saving: t('edit.saving'),
    cancel: t('edit.cancel'),
    restored: t('edit.restored'),
    failures: { ...failureText(t), conflict: t('edit.conflict') },
  };
}
