import { createStore, type StoreApi } from 'zustand/vanilla';
import type { CountState, Library } from '../library.ts';

const create = (): StoreApi<CountState> => createStore<CountState>(() => ({ count: 0 }));
const next = (state: CountState): CountState => ({ count: state.count + 1 });
/** Skips zustand's merge into the old state, which no other library here does. */
const replace = true;

export const library: Library = {
  counter() {
    const store = create();
    return {
      increment: () => store.setState(next, replace),
      count: () => store.getState().count,
      subscribe: (listener) => store.subscribe(listener),
      close() {},
    };
  },
  store() {
    const store = create();
    store.setState(next, replace);
    return store;
  },
};
