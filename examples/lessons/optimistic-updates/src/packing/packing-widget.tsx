import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { PackingBloc, shownItems } from './packing-bloc';
import { PackingLayout } from './packing-layout';

export function PackingWidget(): ReactNode {
  const bloc = useBloc(PackingBloc);
  const state = useBlocState(bloc);
  return (
    <PackingLayout
      items={shownItems(state)}
      saving={state.pending.map(({ name }) => name)}
      refused={state.refused}
      onTick={(item) => bloc.add({ type: 'ticked', item })}
    />
  );
}
