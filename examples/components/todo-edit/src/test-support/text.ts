import type { EditLocalization } from '../localization/edit-localization';

export const text: EditLocalization = {
  newHeading: 'New',
  editHeading: 'Edit',
  title: 'Title',
  titlePlaceholder: 'What?',
  titleBlank: 'Blank',
  description: 'Description',
  save: 'Save',
  saving: 'Saving',
  cancel: 'Cancel',
  restored: 'Restored',
  failures: {
    conflict: 'Changed elsewhere',
    storageFull: 'No room',
    storageBlocked: 'No access',
    dataUnreadable: 'Damaged',
    dataNewer: 'Too new',
    outcomeUnknown: 'No reply',
  },
};
