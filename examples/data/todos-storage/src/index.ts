export { storageFailure } from './storage-failure';
export { BrowserStorageTodosApi } from './browser-storage-todos-api';
export { changedKeys } from './changed-keys';
export { downloadEntries } from './download-entries';
export { SessionDrafts } from './session-drafts';
export { parseVersioned, todoSchema } from './stored-format';
export { keysStartingWith, unreadableData } from './unreadable-data';
