'use client';

import { BlocProvider, useActions, useBloc } from '@de-comp/runtime/react';
import { useEffect, type PropsWithChildren, type ReactNode } from 'react';
import { BasketCubit } from './basket-cubit';
import type { Product } from './product';
import { ProductBloc } from './product-bloc';
import { ProductWidget } from './product-widget';

type Props = PropsWithChildren<{ product: Product }>;

export function ProductView({ product }: Props): ReactNode {
  return (
    <BlocProvider of={ProductBloc} create={() => new ProductBloc(product)}>
      <ProductCoordinator product={product}>
        <ProductWidget />
      </ProductCoordinator>
    </BlocProvider>
  );
}

// #region coordinator
function ProductCoordinator({ product, children }: Props): ReactNode {
  const bloc = useBloc(ProductBloc);
  const basket = useBloc(BasketCubit);

  // `create` ran once, so newer data from the server arrives as an event.
  useEffect(() => bloc.add({ type: 'productReceived', product }), [bloc, product]);

  useActions(ProductBloc, { chosen: ({ quantity }) => basket.addItems(quantity) });
  return children;
}
// #endregion
