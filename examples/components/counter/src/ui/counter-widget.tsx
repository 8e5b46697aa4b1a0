'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CounterBloc } from '../domain/counter-bloc';
import { CounterLayout } from './counter-layout';

export function CounterWidget(): ReactNode {
  const bloc = useBloc(CounterBloc);
  const count = useBlocState(CounterBloc);
  const text = useLocalization(CounterBloc);

  return (
    <CounterLayout
      count={count}
      text={text}
      onIncrease={() => bloc.add({ type: 'increased' })}
      onDecrease={() => bloc.add({ type: 'decreased' })}
    />
  );
}
