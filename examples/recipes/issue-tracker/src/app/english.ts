import type { IssueDetailLocalization } from '../issue-detail/issue-detail-bloc';
import type { IssueListLocalization } from '../issue-list/issue-list-bloc';
import type { IssueRowLocalization } from '../issue-row/issue-row-bloc';
import type { NewIssueLocalization } from '../new-issue/new-issue-bloc';
import type { TextFieldLocalization } from '../text-field/text-field-bloc';

const filters = { all: 'All', open: 'Open', closed: 'Closed' };

export const listText: IssueListLocalization = {
  title: 'Issues',
  create: 'New issue',
  filters,
  loading: 'Loading the issues…',
  failed: 'The issues could not be loaded.',
  retry: 'Try again',
  empty: 'No issues here.',
};

export const rowText: IssueRowLocalization = {
  close: 'Close',
  reopen: 'Reopen',
  saving: 'Saving…',
  failed: 'Not saved. Try again.',
};

export const detailText: IssueDetailLocalization = {
  back: 'All issues',
  open: filters.open,
  closed: filters.closed,
  close: 'Close issue',
  reopen: 'Reopen issue',
  saving: 'Saving…',
  failed: 'The change was not saved. Try again.',
  missing: 'There is no such issue.',
};

export const newIssueText: NewIssueLocalization = {
  title: 'New issue',
  submit: 'Create issue',
  saving: 'Creating…',
  cancel: 'Cancel',
  failed: 'The issue was not created. Try again.',
};

export const unsentText = {
  failed: (title: string): string => `“${title}” was not created.`,
  resend: 'Send again',
  discard: 'Discard',
};

const lengthText = {
  tooShort: (min: number) => `Write at least ${min} characters.`,
  tooLong: (max: number) => `Keep it to ${max} characters.`,
};

export const titleText: TextFieldLocalization = {
  ...lengthText,
  label: 'Title',
  hint: 'One line that says what is wrong.',
  empty: 'Give the issue a title.',
};

export const descriptionText: TextFieldLocalization = {
  ...lengthText,
  label: 'Description',
  hint: 'What did you do, and what happened?',
  empty: 'Describe the issue.',
};
