import {
  configureStore,
  createAction,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit';
import { lookUp, type Library } from '../library.ts';
import { reduxLibrary } from './redux-counter.ts';

const counter = createSlice({
  name: 'counter',
  initialState: { count: 0 },
  reducers: { incremented: (state) => void state.count++ },
});

const searched = createAction<number>('searched');
const search = createSlice({
  name: 'search',
  initialState: { found: -1 },
  reducers: { found: (_, { payload }: PayloadAction<number>) => ({ found: payload }) },
});

export const library: Library = {
  ...reduxLibrary(
    (...middleware) =>
      configureStore({
        reducer: counter.reducer,
        middleware: (defaults) => defaults().prepend(middleware),
      }),
    counter.actions.incremented,
  ),
  searcher(onFound) {
    const listeners = createListenerMiddleware();
    listeners.startListening({
      actionCreator: searched,
      async effect({ payload }, api) {
        api.cancelActiveListeners();
        const found = await lookUp(payload);
        if (!api.signal.aborted) api.dispatch(search.actions.found(found));
      },
    });
    const store = configureStore({
      reducer: search.reducer,
      middleware: (defaults) => defaults().prepend(listeners.middleware),
    });
    let seen = store.getState();
    store.subscribe(() => {
      if (store.getState() !== seen) onFound((seen = store.getState()).found);
    });
    return (id) => void store.dispatch(searched(id));
  },
};
