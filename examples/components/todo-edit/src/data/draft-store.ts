import type { EditDraft } from './edit-repository';

/**
 * Where unsaved text is kept while no editor is open. The id is `undefined` for the
 * form that adds a todo.
 */
export interface DraftStore {
  read(id: string | undefined): EditDraft | undefined;
  write(id: string | undefined, draft: EditDraft): void;
  remove(id: string | undefined): void;
}
