import type {
  EditConflict,
  EditDraft,
  EditFailure,
  EditText,
} from '../data/edit-repository';
import type { EditState } from './edit-state';
import { randomId } from './random-id';

const fields = ['title', 'description'] as const;
const emptyText: EditText = { title: '', description: '' };

export function editedFields(draft: EditDraft): (keyof EditText)[] {
  const original = draft.original ?? emptyText;
  return fields.filter((field) => draft[field] !== original[field]);
}

/** The editor's first state for a todo or a new one, with any text that was left unsaved. */
export function openState(todo?: EditDraft, unsaved?: EditDraft): EditState {
  // The todo may show a save that is still on its way, so this draft is not refreshed.
  if (unsaved?.sent?.length) return { status: 'restored', draft: unsaved };

  const text = textOf(todo ?? emptyText);
  const draft = todo
    ? { id: todo.id, ...text, original: text }
    : { id: randomId(), ...text };
  // A duplicated tab has a copy of the unsaved text, and must not share a new todo's id.
  const restored = unsaved?.original
    ? refresh(unsaved, todo ?? unsaved.original)
    : unsaved && { ...draft, ...textOf(unsaved) };
  return restored && editedFields(restored).length > 0
    ? { status: 'restored', draft: restored }
    : { status: 'editing', draft };
}

/** Whether nothing was typed since the draft's latest save. */
export function isSent({ title, description, sent }: EditDraft): boolean {
  const latest = sent?.[sent.length - 1];
  return latest?.title === title && latest.description === description;
}

export function markSent(draft: EditDraft): EditDraft {
  return isSent(draft)
    ? draft
    : { ...draft, sent: [...(draft.sent ?? []), textOf(draft)] };
}

export function draftAfter(
  failure: EditFailure | EditConflict,
  draft: EditDraft,
): EditDraft {
  // Text that did not fit was certainly not stored.
  if (failure.type === 'storageFull')
    return { ...draft, sent: draft.sent?.slice(0, -1) };
  if (failure.type !== 'conflict') return draft;
  // The draft starts again from the other text, so the next save replaces it.
  const { current } = failure;
  return {
    id: draft.id,
    ...textOf(refresh(draft, current)),
    original: textOf(current),
  };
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
  const original = draft.original ?? emptyText;
  const refreshed = { ...draft, original: { ...original } };
  for (const field of fields) {
    if (draft[field] === original[field] || draft[field] === current[field]) {
      refreshed[field] = refreshed.original[field] = current[field];
    }
  }
  return refreshed;
}

function textOf({ title, description }: EditText): EditText {
  return { title, description };
}
