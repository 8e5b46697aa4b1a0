import type { PlaceholderNameLocalization } from '@components/placeholder-name';

export const screenNameLocalization: PlaceholderNameLocalization = {
  title: 'Screen name',
  name: 'Name',
  email: 'Email',
  required: 'Fill this in.',
  notAnEmail: 'Use the form name@example.com.',
  submit: 'Save',
  saving: 'Saving…',
  saved: 'Saved.',
  failed: 'That could not be saved. Try again.',
};
