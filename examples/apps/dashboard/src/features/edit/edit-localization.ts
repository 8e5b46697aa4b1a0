import type { EditLocalization } from '@components/todo-edit';
import { todoFailures } from '../failure-localization';

export const editText: EditLocalization = {
  newHeading: 'Add a todo',
  editHeading: 'Change the todo',
  title: 'Todo',
  titlePlaceholder: 'Before you leave…',
  titleBlank: 'Write what needs doing.',
  description: 'Notes',
  save: 'Save',
  saving: 'Saving…',
  cancel: 'Cancel',
  restored: 'You had not saved this. Cancel discards it.',
  failures: {
    ...todoFailures,
    outcomeUnknown: 'This may not be saved. Save it again.',
    conflict: 'The todo has changed since you began. Save again to replace its text.',
  },
};
