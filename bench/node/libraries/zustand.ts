import { createStore, type StoreApi } from 'zustand/vanilla';
import type { CountState, Library } from '../library.ts';

const create = (): StoreApi<CountState> => createStore<CountState>(() => ({ count: 0 }));
const next = (state: CountState): CountState => ({ count: state.count + 1 });

export const library: Library = {
  counter() {
    const store = create();
    return {
      increment: () => store.setState(next),
      count: () => store.getState().count,
      subscribe: (listener) => store.subscribe(listener),
      close() {},
    };
  },
  store() {
    const store = create();
    store.setState(next);
    return store;
  },
};
