import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { BasketBloc } from './basket-bloc';

export function BasketWidget(): ReactNode {
  const bloc = useBloc(BasketBloc);
  const { items, ordering } = useBlocState(BasketBloc);
  return (
    <button disabled={ordering} onClick={() => bloc.add({ type: 'orderPressed' })}>
      {`Order ${items}`}
    </button>
  );
}
