import type { Store } from '../core/store.js';

/**
 * Calls `listener` as soon as the state changes. An ordinary listener may hear of a change later,
 * after other listeners have acted on it. `listener` must not throw or emit.
 */
export function onCommit<State>(
  store: Store<State>,
  listener: (state: State, previous: State) => void,
): void {
  const earlier = store.onCommit;
  store.onCommit = (state, previous) => {
    earlier?.(state, previous);
    listener(state, previous);
  };
}
