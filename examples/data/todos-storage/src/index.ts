export { BrowserStorageTodosApi } from './browser-storage-todos-api';
export { changesFromOtherTabs, storageFailure } from './browser-storage';
export { parseVersioned, todoSchema } from './stored-format';
