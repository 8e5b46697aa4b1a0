'use client';

import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { BasketCubit } from './basket-cubit';

// #region provider
export function BasketView({ children }: PropsWithChildren): ReactNode {
  return (
    <BlocProvider of={BasketCubit} create={() => new BasketCubit()}>
      <BasketWidget />
      {children}
    </BlocProvider>
  );
}
// #endregion

function BasketWidget(): ReactNode {
  return (
    <div className="row spread">
      <strong>Tea shop</strong>
      <output className="badge">{`Basket: ${useBlocState(BasketCubit)}`}</output>
    </div>
  );
}
