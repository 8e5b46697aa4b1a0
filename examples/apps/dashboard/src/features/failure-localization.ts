export const todoFailures = {
  storageFull: 'The storage is full.',
  storageBlocked: 'The storage is blocked.',
  dataUnreadable: 'Some todos are unreadable.',
  dataNewer: 'Some todos need a newer app.',
};
