import { create } from 'zustand';
import { incremented, initialState, mountRows } from '../rows-app.ts';

const useRows = create(() => initialState);

mountRows({
  provide: (children) => children,
  useValue: (index) => useRows((state) => state.values[index]!),
  increment: (index) => useRows.setState((state) => incremented(state, index)),
});
