import type { EditDraft, EditFailure } from '../data/edit-repository';

/** The draft stands beside the status, so that no failure can take what was typed. */
export type EditState = { readonly draft: EditDraft } & (
  | { readonly status: 'editing' | 'titleBlank' | 'saving' | 'saved' }
  | { readonly status: 'failed'; readonly failure: EditFailure }
);
