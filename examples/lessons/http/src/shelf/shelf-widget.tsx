import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ShelfBloc } from './shelf-bloc';
import { ShelfLayout } from './shelf-layout';

export function ShelfWidget(): ReactNode {
  const bloc = useBloc(ShelfBloc);
  return (
    <ShelfLayout
      text={useLocalization(bloc)}
      state={useBlocState(bloc)}
      onGenre={(genre) => bloc.add({ type: 'genreChosen', genre })}
      onBorrow={(id) => bloc.add({ type: 'borrowPressed', id })}
    />
  );
}
