import type { Action, Store } from 'redux';
import type { CountState, Library } from '../library.ts';

export function reduxLibrary(create: () => Store<CountState>, incremented: () => Action): Library {
  return {
    counter() {
      const store = create();
      return {
        increment: () => void store.dispatch(incremented()),
        count: () => store.getState().count,
        subscribe: (listener) => store.subscribe(listener),
        close() {},
      };
    },
    store() {
      const store = create();
      store.dispatch(incremented());
      return store;
    },
  };
}
