import { configureStore, createSlice } from '@reduxjs/toolkit';
import type { ReactElement } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';

const counter = createSlice({
  name: 'counter',
  initialState: 0,
  reducers: { incremented: (count) => count + 1 },
});
const store = configureStore({ reducer: counter.reducer });

function Counter(): ReactElement {
  const dispatch = useDispatch();
  const count = useSelector((state: number) => state);
  return <button onClick={() => dispatch(counter.actions.incremented())}>{count}</button>;
}

export function App(): ReactElement {
  return (
    <Provider store={store}>
      <Counter />
    </Provider>
  );
}
