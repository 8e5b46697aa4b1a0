'use client';

import { BlocProvider, useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { BasketCubit } from './basket-cubit';
import type { Product } from './product';
import { ProductBloc } from './product-bloc';
import { ProductWidget } from './product-widget';

// #region view
export function ProductView({ product }: { product: Product }): ReactNode {
  return (
    <BlocProvider
      of={ProductBloc}
      create={() => new ProductBloc(product)}
      initialize={{ product }}
    >
      <ProductCoordinator>
        <ProductWidget />
      </ProductCoordinator>
    </BlocProvider>
  );
}
// #endregion

function ProductCoordinator({ children }: PropsWithChildren): ReactNode {
  const basket = useBloc(BasketCubit);
  useActions(ProductBloc, { chosen: ({ quantity }) => basket.addItems(quantity) });
  return children;
}
