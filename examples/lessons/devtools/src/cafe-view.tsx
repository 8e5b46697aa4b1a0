import { useBloc, useBlocState, View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { BillCubit, KitchenBloc, MenuBloc, prices, type Drink } from './blocs';
import { CafeCoordinator } from './cafe-coordinator';

const cafeContract = viewContract({
  menu: MenuBloc,
  kitchen: KitchenBloc,
  bill: BillCubit,
});

export function CafeView(): ReactNode {
  return (
    <View
      contract={cafeContract}
      blocs={{
        menu: () => new MenuBloc(),
        kitchen: () => new KitchenBloc(),
        bill: () => new BillCubit(),
      }}
    >
      <CafeCoordinator>
        <CafeWidget />
      </CafeCoordinator>
    </View>
  );
}

function CafeWidget(): ReactNode {
  const menu = useBloc(MenuBloc);
  const { making } = useBlocState(KitchenBloc);
  const { total } = useBlocState(BillCubit);

  return (
    <div className="card">
      <div className="row">
        {(Object.keys(prices) as Drink[]).map((drink) => (
          <button
            key={drink}
            className="grow"
            onClick={() => menu.add({ type: 'picked', drink })}
          >
            {drink}
          </button>
        ))}
      </div>
      <p className="row spread" role="status">
        <span className="muted">{making ? `Making: ${making}` : 'Order a drink'}</span>
        <span className="badge">{`Bill: €${total}`}</span>
      </p>
    </div>
  );
}
