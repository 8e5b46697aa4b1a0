import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { CartBloc, totalCents } from './cart-bloc';
import { CartLayout } from './cart-layout';

export function CartWidget(): ReactNode {
  const bloc = useBloc(CartBloc);
  const state = useBlocState(bloc);
  return (
    <CartLayout
      lines={state.lines}
      total={totalCents(state)}
      busy={state.status === 'ordering'}
      failed={state.status === 'failed'}
      text={useLocalization(bloc)}
      onChange={(id, by) => bloc.add({ type: 'quantityChanged', id, by })}
      onCheckOut={() => bloc.add({ type: 'checkedOut' })}
    />
  );
}
