import type { Store } from '../core/store.js';

type BaselineListener = (state: unknown) => void;

const listenersByStore = new WeakMap<object, Set<BaselineListener>>();

/** Emits a state that undo must not go back past: a restored state, or a test's seed. */
export function emitBaseline<State>(store: Store<State>, state: State): void {
  listenersByStore.get(store)?.forEach((listener) => listener(state));
  store.emit(state);
}

/** Calls `listener` just before each baseline is emitted. Returns the function that stops that. */
export function onBaseline(store: object, listener: BaselineListener): () => void {
  const listeners = listenersByStore.get(store) ?? new Set();
  listenersByStore.set(store, listeners.add(listener));
  return () => void listeners.delete(listener);
}
