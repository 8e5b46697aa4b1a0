import { applyMiddleware, legacy_createStore, type Action } from 'redux';
import type { CountState, Library } from '../library.ts';
import { reduxLibrary } from './redux-counter.ts';

function reducer(state: CountState = { count: 0 }, action: Action): CountState {
  return action.type === 'incremented' ? { count: state.count + 1 } : state;
}

export const library: Library = reduxLibrary(
  (...middleware) =>
    legacy_createStore(reducer, middleware.length > 0 ? applyMiddleware(...middleware) : undefined),
  () => ({ type: 'incremented' }),
);
