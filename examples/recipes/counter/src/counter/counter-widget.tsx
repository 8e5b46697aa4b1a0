import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CounterBloc } from './counter-bloc';
import { CounterLayout } from './counter-layout';

export function CounterWidget(): ReactNode {
  const bloc = useBloc(CounterBloc);
  return (
    <CounterLayout
      count={useBlocState(bloc)}
      text={useLocalization(bloc)}
      onIncrement={() => bloc.add({ type: 'incremented' })}
      onDecrement={() => bloc.add({ type: 'decremented' })}
    />
  );
}
