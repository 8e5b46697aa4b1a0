import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { TravellersBloc } from './travellers-bloc';
import { TravellersLayout } from './travellers-layout';

export function TravellersWidget(): ReactNode {
  const bloc = useBloc(TravellersBloc);
  const { count } = useBlocState(TravellersBloc);

  return (
    <TravellersLayout
      count={count}
      onAdd={() => bloc.add({ type: 'added' })}
      onRemove={() => bloc.add({ type: 'removed' })}
    />
  );
}
