import type { EditConflict, EditDraft, EditFailure } from '../data/edit-repository';

/** Every state has the draft, so that a failure cannot lose what was typed. */
export type EditState = { readonly draft: EditDraft } & (
  | { readonly status: 'editing' | 'restored' | 'titleBlank' | 'saving' | 'saved' }
  | { readonly status: 'failed'; readonly failure: EditFailure | EditConflict }
);
