import type {
  EditConflict,
  EditDraft,
  EditFailure,
  EditText,
} from '../data/edit-repository';
import type { EditState } from './edit-state';

const fields = ['title', 'description'] as const;
const emptyText: EditText = { title: '', description: '' };

export function editedFields(draft: EditDraft): (keyof EditText)[] {
  const original = draft.original ?? emptyText;
  return fields.filter((field) => draft[field] !== original[field]);
}

/** The editor's first state for a todo, with any text that was left unsaved. */
export function openState(todo: EditDraft = emptyText, unsaved?: EditDraft): EditState {
  const restored = unsaved && refresh(unsaved, todo);
  if (restored && editedFields(restored).length > 0) {
    return { status: 'restored', draft: restored };
  }
  const text = textOf(todo);
  const draft = todo.id === undefined ? text : { id: todo.id, ...text, original: text };
  return { status: 'editing', draft };
}

/** After a conflict the draft starts from the other text, so the next save replaces it. */
export function draftAfter(
  failure: EditFailure | EditConflict,
  draft: EditDraft,
): EditDraft {
  if (failure.type !== 'conflict') return draft;
  return { ...refresh(draft, failure.current), original: textOf(failure.current) };
}

/** After a conflict, the stored text that the next save would replace. */
export function conflictingText(state: EditState): string[] {
  if (state.status !== 'failed' || state.failure.type !== 'conflict') return [];
  const { current } = state.failure;
  return editedFields(state.draft)
    .map((field) => current[field])
    .filter((text) => text !== '');
}

/** Gives each field that has no edit of its own the todo's current text. */
function refresh(draft: EditDraft, current: EditText): EditDraft {
  if (!draft.original) return draft;
  const refreshed = { ...draft, original: { ...draft.original } };
  for (const field of fields) {
    if (draft[field] === draft.original[field] || draft[field] === current[field]) {
      refreshed[field] = refreshed.original[field] = current[field];
    }
  }
  return refreshed;
}

function textOf({ title, description }: EditText): EditText {
  return { title, description };
}
