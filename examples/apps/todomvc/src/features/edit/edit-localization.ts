import type { EditLocalization } from '@components/todo-edit';
import { failureText } from '../../failure-text';

export const editText: EditLocalization = {
  newHeading: 'New todo',
  editHeading: 'Edit todo',
  title: 'Title',
  titlePlaceholder: 'What needs to be done?',
  titleBlank: 'A todo needs a title.',
  description: 'Description',
  save: 'Save',
  saving: 'Saving…',
  cancel: 'Cancel',
  restored: 'This text was not saved.',
  failures: {
    ...failureText,
    conflict: 'Another tab changed this title. Enter replaces it, and Escape keeps it:',
  },
};
