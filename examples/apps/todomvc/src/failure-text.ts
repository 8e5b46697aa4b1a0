import type { WriteFailure } from '@data/todos-api';

export const failureText: Record<WriteFailure['type'], string> = {
  conflict: 'Not deleted: another tab changed this todo.',
  outcomeUnknown: 'This may not be saved.',
  storageFull: 'Not saved: storage is full.',
  storageBlocked: 'Storage is blocked, so todos cannot be loaded or saved.',
  dataUnreadable: 'The stored todos could not be read. They are kept aside.',
  dataNewer: 'The stored todos are from a newer version. They are kept aside.',
};
