import { buildCopy } from '../core/bloc-copy.js';
import type { AnyBloc } from '../core/bloc-types.js';
import { isPlain } from '../core/shallow-equal.js';
import type { Store } from '../core/store.js';

/** Runs a bloc's factory as a server would, with nothing to restore, and takes the state. */
function buildServerState<State>(
  store: Store<State>,
  create: () => unknown,
): { state: State } | undefined {
  const copy = buildCopy(store.bloc, create) as AnyBloc<State> | undefined;
  if (!copy) return undefined;
  const { state } = copy;
  copy.close();
  return { state };
}

/** Makes the changes that led from `before` to `after` in `target` instead, property by property. */
function applyChanges(target: unknown, before: unknown, after: unknown): unknown {
  if (Object.is(before, after)) return target;
  const isRecord = (value: unknown): value is Record<string, unknown> =>
    isPlain(value) && !Array.isArray(value);
  if (target === before || !isRecord(target) || !isRecord(before) || !isRecord(after)) return after;
  const result = { ...target };
  for (const key of Object.keys({ ...before, ...after })) {
    if (!(key in after)) delete result[key];
    else if (!Object.is(before[key], after[key])) {
      result[key] = applyChanges(target[key], before[key], after[key]);
    }
  }
  return result;
}

/**
 * Lets React hydrate with the state that a server, which has no storage, rendered. The bloc may be
 * seeded after its restore, and so that need not be the state before the restore. Running the
 * provider's factory again gives the exact answer. With no factory, the later changes are made to
 * the state before the restore.
 */
export function recordRestore<State>(store: Store<State>, restored: State): void {
  const { state: current } = store;
  const getUnrestored = store.captureServerState?.() ?? (() => current);
  let latest: { state: State; get: () => State } | undefined;

  store.captureServerState = (create) => {
    const { state } = store;
    // React needs the same result each time that it asks about one state.
    if (!create && latest && Object.is(latest.state, state)) return latest.get;
    let result: { state: State } | undefined;
    const get = (): State => {
      result ??= (create && buildServerState(store, create)) ?? {
        state: applyChanges(getUnrestored(), restored, state) as State,
      };
      return result.state;
    };
    if (!create) latest = { state, get };
    return get;
  };
}
