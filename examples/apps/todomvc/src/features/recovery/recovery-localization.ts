import type { RecoveryLocalization } from '@components/todos-recovery';

export const recoveryText: RecoveryLocalization = {
  export: 'Export',
  discard: 'Discard',
  question: 'Discard the unreadable data? This cannot be undone.',
  confirmDiscard: 'Discard for good',
  keep: 'Keep',
  discardFailed: 'The unreadable data could not be discarded.',
  heading: (count) =>
    count === 1
      ? '1 stored list is unreadable.'
      : `${count} stored lists are unreadable.`,
};
