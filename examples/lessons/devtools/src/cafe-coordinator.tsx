import { useActions, useBloc } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';
import { BillCubit, KitchenBloc, MenuBloc } from './blocs';

export function CafeCoordinator({ children }: PropsWithChildren): ReactNode {
  const kitchen = useBloc(KitchenBloc);
  const bill = useBloc(BillCubit);

  // #region actions
  useActions(MenuBloc, {
    ordered: ({ drink }) => kitchen.add({ type: 'ticketArrived', drink }),
  });
  useActions(KitchenBloc, {
    served: ({ drink }) => bill.charge(drink),
  });
  // #endregion

  return children;
}
