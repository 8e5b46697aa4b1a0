import { SessionDrafts } from '@data/todos-storage/drafts';

export const drafts = new SessionDrafts('todos');
