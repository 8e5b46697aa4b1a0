import { SessionDrafts } from '@data/todos-storage';

export const drafts = new SessionDrafts('todos');
