import type { Action, Middleware, Store } from 'redux';
import type { CountState, Library } from '../library.ts';

/** Does the job of an `onError` observer. */
export const reportErrors: Middleware = () => (next) => (action) => {
  try {
    return next(action);
  } catch (error) {
    return console.error(error);
  }
};

export function reduxLibrary(
  create: (...middleware: Middleware[]) => Store<CountState>,
  incremented: () => Action,
): Library {
  return {
    counter() {
      const store = create(reportErrors);
      return {
        increment: () => void store.dispatch(incremented()),
        count: () => store.getState().count,
        subscribe: (listener) => store.subscribe(listener),
        close() {},
      };
    },
    store() {
      // No middleware: it would weigh on each store, while one observer serves all blocs.
      const store = create();
      store.dispatch(incremented());
      return store;
    },
  };
}
