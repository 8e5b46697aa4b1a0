import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { FerriesBloc } from './ferries-bloc';
import { FerriesLayout } from './ferries-layout';

export function FerriesWidget(): ReactNode {
  const bloc = useBloc(FerriesBloc);
  const state = useBlocState(bloc);
  const text = useLocalization(bloc);

  return (
    <FerriesLayout
      {...state}
      text={text}
      onIsland={(island) => bloc.add({ type: 'islandChosen', island })}
      onBook={(id) => bloc.add({ type: 'bookPressed', id })}
    />
  );
}
