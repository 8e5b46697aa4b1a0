import { Provider, useSelector } from 'react-redux';
import { legacy_createStore } from 'redux';
import { incremented, initialState, mountRows, type RowsState } from '../rows-app.ts';

const store = legacy_createStore(
  (state: RowsState = initialState, action: { type: string; index: number }) =>
    action.type === 'incremented' ? incremented(state, action.index) : state,
);

mountRows({
  provide: (children) => <Provider store={store}>{children}</Provider>,
  useValue: (index) => useSelector((state: RowsState) => state.values[index]!),
  increment: (index) => void store.dispatch({ type: 'incremented', index }),
});
