import type { PropsWithChildren, ReactNode } from 'react';
import { BasketView } from './basket-view';

// #region layout
// A layout stays mounted while its pages change, and so does the basket.
export default function ShopLayout({ children }: PropsWithChildren): ReactNode {
  return <BasketView>{children}</BasketView>;
}
// #endregion
