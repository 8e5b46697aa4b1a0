import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ShelfBloc } from './shelf-bloc';
import { ShelfLayout } from './shelf-layout';

export function ShelfWidget(): ReactNode {
  const bloc = useBloc(ShelfBloc);
  return (
    <ShelfLayout
      products={useBlocState(bloc)}
      text={useLocalization(bloc)}
      onPick={(id) => bloc.add({ type: 'picked', id })}
    />
  );
}
