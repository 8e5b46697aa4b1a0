import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FareBloc } from './fare-bloc';
import { FareLayout } from './fare-layout';

export function FareWidget(): ReactNode {
  const bloc = useBloc(FareBloc);
  const state = useBlocState(FareBloc);

  return (
    <FareLayout
      {...state}
      onChoose={(city) => bloc.add({ type: 'cityChosen', city })}
    />
  );
}
