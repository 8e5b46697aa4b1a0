'use client';

import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ProductBloc } from './product-bloc';

export function ProductWidget(): ReactNode {
  const bloc = useBloc(ProductBloc);
  const { product, quantity } = useBlocState(ProductBloc);
  const change = (by: number): void => bloc.add({ type: 'quantityChanged', by });

  return (
    <div className="card">
      <div className="row spread">
        <h2>{product.name}</h2>
        <span className="muted">{`${product.stock} in stock`}</span>
      </div>
      <div className="row spread">
        <div className="row">
          <button aria-label="One fewer" onClick={() => change(-1)}>
            −
          </button>
          <output aria-label="Quantity">{quantity}</output>
          <button aria-label="One more" onClick={() => change(1)}>
            +
          </button>
        </div>
        <button
          className="primary"
          disabled={quantity === 0}
          onClick={() => bloc.add({ type: 'addPressed' })}
        >
          Add to basket
        </button>
      </div>
    </div>
  );
}
