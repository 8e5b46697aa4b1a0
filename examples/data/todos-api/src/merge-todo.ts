import type { Result } from '@de-comp/runtime';
import type { Todo } from './todo';
import type { Conflict } from './todos-api';

const textFields = ['title', 'description'] as const;

// #region merge
/**
 * Applies the changes between `base` and `todo` to the stored version, field by
 * field. The value is the todo to store, or `undefined` if it stays deleted.
 */
export function mergeTodo(
  stored: Todo | undefined,
  todo: Todo,
  base: Todo | null | undefined,
): Result<Todo | undefined, Conflict> {
  if (base === null && stored) return conflictWith(stored);
  if (!base) return { ok: true, value: todo };

  const edited = textFields.filter((field) => todo[field] !== base[field]);
  // Typed text brings a deleted todo back. A tick does not.
  if (!stored) return { ok: true, value: edited.length > 0 ? todo : undefined };

  const merged = { ...stored };
  for (const field of edited) {
    if (stored[field] !== base[field] && stored[field] !== todo[field]) {
      return conflictWith(stored);
    }
    merged[field] = todo[field];
  }
  if (todo.completed !== base.completed) merged.completed = todo.completed;
  return { ok: true, value: merged };
}
// #endregion

/** Refuses to delete text that differs from `base`: no undo could bring it back. */
export function mergeDeletion(
  stored: Todo | undefined,
  base: Todo | undefined,
): Result<undefined, Conflict> {
  return stored && base && textFields.some((field) => stored[field] !== base[field])
    ? conflictWith(stored)
    : { ok: true, value: undefined };
}

function conflictWith(current: Todo): Result<never, Conflict> {
  return { ok: false, failure: { type: 'conflict', current } };
}
