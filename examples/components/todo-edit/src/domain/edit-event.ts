import type { EditDraft } from '../data/edit-repository';

export type EditEvent =
  | { type: 'initialize'; todo?: EditDraft }
  | { type: 'titleChanged'; title: string }
  | { type: 'descriptionChanged'; description: string }
  | { type: 'submitted' }
  | { type: 'cancelled' };
