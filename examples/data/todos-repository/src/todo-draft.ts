import type { Todo } from '@data/todos-api';

type TodoText = Pick<Todo, 'title' | 'description'>;

/** What a person types. */
export interface TodoDraft extends TodoText {
  /** A new todo has one from the start, so saving it twice cannot add it twice. */
  readonly id: string;
  /** The text when editing began. Absent for a new todo. */
  readonly original?: TodoText;
  /** The text of each save so far, oldest first. Any of them may have been stored. */
  readonly sent?: readonly TodoText[];
}

const fields = ['title', 'description'] as const;
const emptyText: TodoText = { title: '', description: '' };

/** Each text that the todo can have if nobody else has edited it. */
function ownVersions({ original = emptyText, sent = [] }: TodoDraft): TodoText[] {
  return [original, ...sent];
}

/** A field that was sent and then typed back to the original still has to be written. */
function editedFields(draft: TodoDraft): (keyof TodoText)[] {
  const versions = ownVersions(draft);
  return fields.filter((field) => versions.some((own) => own[field] !== draft[field]));
}

/** The stored todo with the draft's edits. */
export function withEdits(stored: Todo, draft: TodoDraft): Todo {
  const todo = { ...stored };
  for (const field of editedFields(draft)) todo[field] = draft[field];
  return todo;
}

/** The version that the draft's edits were made from, as far as the client knows. */
export function baseOf(stored: Todo, draft: TodoDraft): Todo {
  const base = { ...stored };
  for (const field of fields) {
    const earlier = ownVersions(draft).find((own) => own[field] !== draft[field]);
    if (earlier) base[field] = earlier[field];
  }
  return base;
}

/** Whether the draft's edits would replace text that someone else wrote. */
export function replacesOthersText(stored: Todo, draft: TodoDraft): boolean {
  const versions = [...ownVersions(draft), draft];
  return editedFields(draft).some((field) =>
    versions.every((own) => own[field] !== stored[field]),
  );
}

/** Whether a listed todo proves that the draft's latest save was stored. */
export function provesSaved(listed: Todo | undefined, draft: TodoDraft): boolean {
  if (!listed) return false;
  const { original, sent = [] } = draft;
  // Only this draft can have added its id, whatever has happened to the todo since.
  if (!original && sent.length <= 1) return true;
  const matches = (text: TodoText): boolean =>
    editedFields(draft).every((field) => text[field] === draft[field]);
  // The list may be out of date, so text that the todo also had earlier proves nothing.
  return matches(listed) && ownVersions(draft).filter(matches).length <= 1;
}
