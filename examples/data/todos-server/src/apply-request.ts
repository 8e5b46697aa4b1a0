import { mergeDeletion, mergeTodo, type Todo } from '@data/todos-api';
import {
  limits,
  todoIdOf,
  type Change,
  type ChangeReply,
  type ChangeRequest,
  type ChangeResult,
  type Update,
} from '@data/todos-http/protocol';
import { checksumOf } from './checksum';
import type { TodoStore } from './todo-store';

interface Applied {
  readonly reply: ChangeReply;
  /** What to tell the other clients. Absent for a retry, which changes nothing. */
  readonly update?: Update;
}

// #region apply
/** When this returns, the changes are stored, and so it is safe to send the reply. */
export function applyRequest(
  store: TodoStore,
  request: ChangeRequest,
): Applied | 'idReused' {
  return store.transaction(() => {
    const { requestId, changes } = request;
    const checksum = checksumOf(JSON.stringify(changes));
    const earlier = store.findReply(requestId);
    if (earlier) {
      const { checksum: earlierChecksum = checksum, ...reply } = earlier;
      return earlierChecksum === checksum ? { reply } : 'idReused';
    }

    const { results, saved, deleted } = resolveChanges(store, changes);
    const revision = store.revision() + 1;
    const reply = { revision, results };
    store.commit({ saved, deleted, requestId, reply: { ...reply, checksum } });
    return { reply, update: { type: 'update', revision, saved, deleted } };
  });
}
// #endregion

/** Works out each change's result and the todos' final values, without writing. */
function resolveChanges(
  store: TodoStore,
  changes: readonly Change[],
): Pick<Update, 'saved' | 'deleted'> & Pick<ChangeReply, 'results'> {
  const changed = new Map<string, Todo | undefined>();
  let storedCount: number | undefined;
  let growth = 0;

  const results = changes.map((change): ChangeResult => {
    const id = todoIdOf(change);
    const before = changed.has(id) ? changed.get(id) : store.find(id);
    const merged =
      change.type === 'save'
        ? mergeTodo(before, change.todo, change.base)
        : mergeDeletion(before, change.base);
    if (!merged.ok) return merged.failure;
    const after = merged.value;
    if (after && !before) {
      storedCount ??= store.count();
      if (storedCount + growth >= limits.todos) return { type: 'listFull' };
      growth++;
    }
    if (before && !after) growth--;
    changed.set(id, after);
    return { type: 'done' };
  });

  return {
    results,
    saved: [...changed.values()].filter((todo) => todo !== undefined),
    deleted: [...changed.keys()].filter((id) => !changed.get(id)),
  };
}
