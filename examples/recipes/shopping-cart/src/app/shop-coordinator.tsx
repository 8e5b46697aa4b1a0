import { useActions, useBloc, useBlocListener } from '@de-comp/runtime/react';
import { useEffect, useState, type PropsWithChildren, type ReactNode } from 'react';
import { CartBloc } from '../cart/cart-bloc';
import { ShelfBloc } from '../shelf/shelf-bloc';

export function ShopCoordinator({ children }: PropsWithChildren): ReactNode {
  const shelf = useBloc(ShelfBloc);
  const cart = useBloc(CartBloc);
  const [lastOrder, setLastOrder] = useState<string>();

  useEffect(() => {
    shelf.add({ type: 'initialize' });
    cart.add({ type: 'initialize' });
  }, [shelf, cart]);
  useActions(cart, { orderPlaced: ({ orderId }) => setLastOrder(orderId) });
  // The notice would otherwise read as the outcome of the next order.
  useBlocListener(cart, ({ status }) => {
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
