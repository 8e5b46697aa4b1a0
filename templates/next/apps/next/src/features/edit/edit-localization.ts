import type { EditLocalization } from '@components/todo-edit';
import { failureText } from '../failure-text';

export const editText: EditLocalization = {
  newHeading: 'New todo',
  editHeading: 'Edit todo',
  title: 'Title',
  titlePlaceholder: 'What needs doing?',
  titleBlank: 'Give the todo a title.',
  description: 'Description',
  save: 'Save',
  saving: 'Saving…',
  cancel: 'Cancel',
  restored: 'This is the text that you had not saved. Cancel discards it.',
  failures: {
    ...failureText,
    conflict:
      'This todo was changed elsewhere. Save again to replace that text, or cancel to keep it.',
  },
};
