import type { EditDraft } from '../data/edit-repository';

export type EditEvent =
  /** `unsaved` is what was typed the last time that this todo was open. */
  | { type: 'initialize'; todo?: EditDraft; unsaved?: EditDraft }
  | { type: 'titleChanged'; title: string }
  | { type: 'descriptionChanged'; description: string }
  | { type: 'submitted' }
  | { type: 'cancelled' };
