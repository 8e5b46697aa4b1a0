import { limits } from '@data/todos-http/protocol';

export const failureText = {
  storageBlocked: 'The server cannot be reached, so todos cannot be loaded or saved.',
  storageFull:
    `Not saved: the server takes up to ${limits.titleLength} characters in a title, ` +
    `${limits.descriptionLength} in a description, and ${limits.todos} todos.`,
  dataUnreadable: 'The server sent a reply that this app cannot read.',
  dataNewer: 'The server is newer than this page. Reload it.',
  outcomeUnknown: 'No reply came, so this may not be saved. Saving again cannot add it twice.',
};
