import { useActions, useBlocListener } from '@de-comp/runtime/react';
import { useState, type PropsWithChildren, type ReactNode } from 'react';
import { CartBloc } from '../cart/cart-bloc';

export function ShopCoordinator({ children }: PropsWithChildren): ReactNode {
  const [lastOrder, setLastOrder] = useState<string>();

  useActions(CartBloc, { orderPlaced: ({ orderId }) => setLastOrder(orderId) });
  // The notice would otherwise read as the outcome of the next order.
  useBlocListener(CartBloc, ({ status }) => {
    if (status === 'ordering') setLastOrder(undefined);
  });

  return (
    <>
      {children}
      <p className={lastOrder ? 'notice' : 'muted'} aria-live="polite">
        {lastOrder
          ? `Order ${lastOrder} is on its way.`
          : 'A made-up shop. Every second order fails.'}
      </p>
    </>
  );
}
