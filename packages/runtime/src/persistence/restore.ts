import type { Store } from '../core/store.js';
import { emitBaseline } from '../replay/baseline.js';
import { isSameData } from '../core/same-data.js';
import { messageOf } from './envelope.js';
import type { PersistPartOptions } from './options.js';
import { recordRestore } from './server-state.js';

interface Conflict {
  readonly kind: 'conflict';
  readonly reason: string;
  readonly cause?: unknown;
}

/** Whether two states differ in the part that is stored. */
export function differInStoredPart<State>(
  a: State,
  b: State,
  select: (state: State) => unknown,
): boolean {
  try {
    return !isSameData(select(a), select(b));
  } catch {
    // The write calls `select` again, and reports what it throws.
    return true;
  }
}

/** Works out the state that holds a stored value, or the reason why there is none. */
export function mergeRestored<State, Stored>(
  stored: Stored,
  bloc: { state: State; hasChanged: boolean; equals: Store<State>['equals'] },
  { select, merge, resolveConflict }: PersistPartOptions<State, Stored>,
): { kind: 'merged'; state: State } | Conflict {
  const { state: current, hasChanged, equals } = bloc;
  try {
    const isResolved = hasChanged && resolveConflict;
    const state = merge(isResolved ? resolveConflict(stored, select(current)) : stored, current);
    if (!differInStoredPart(state, current, select)) return { kind: 'merged', state };
    if (hasChanged && !isResolved) {
      return { kind: 'conflict', reason: 'the state changed first; resolveConflict can keep both' };
    }
    if (equals?.(current, state)) {
      return { kind: 'conflict', reason: "the bloc's equals takes it for the current state" };
    }
    return { kind: 'merged', state };
  } catch (cause) {
    return { kind: 'conflict', reason: messageOf(cause), cause };
  }
}

let restoreInProgress: { store: object; state: unknown } | undefined;

export function emitRestored<State>(store: Store<State>, state: State): void {
  const outer = restoreInProgress;
  restoreInProgress = { store, state };
  try {
    recordRestore(store, state);
    emitBaseline(store, state);
  } finally {
    restoreInProgress = outer;
  }
}

/** Whether `state` comes from a restore, which no `persist` on the bloc may take for a change. */
export function isBeingRestored(store: object, state: unknown): boolean {
  return restoreInProgress?.store === store && Object.is(restoreInProgress.state, state);
}
