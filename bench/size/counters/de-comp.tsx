import { Bloc } from '@de-comp/runtime';
import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactElement } from 'react';

class CounterBloc extends Bloc<{ type: 'incremented' }, number> {
  constructor() {
    super(0);
    this.on('incremented', (_, { emit }) => emit(this.state + 1));
  }
}

function Counter(): ReactElement {
  const counter = useBloc(CounterBloc);
  const count = useBlocState(CounterBloc);
  return <button onClick={() => counter.add({ type: 'incremented' })}>{count}</button>;
}

export function App(): ReactElement {
  return (
    <BlocProvider of={CounterBloc} create={() => new CounterBloc()}>
      <Counter />
    </BlocProvider>
  );
}
