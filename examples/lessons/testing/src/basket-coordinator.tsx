import { useActions } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { BasketBloc } from './basket-bloc';

export function BasketCoordinator({
  open,
}: {
  open: (path: string) => void;
}): ReactNode {
  useActions(BasketBloc, { ordered: ({ orderId }) => open(`/orders/${orderId}`) });
  return null;
}
