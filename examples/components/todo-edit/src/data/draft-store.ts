import type { EditDraft } from './edit-repository';

/** Where unsaved text is kept while no editor is open. A new todo has no id. */
export interface DraftStore {
  read(id: string | undefined): EditDraft | undefined;
  write(draft: EditDraft): void;
  remove(id: string | undefined): void;
}
