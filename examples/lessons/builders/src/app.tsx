import {
  BlocBuilder,
  BlocConsumer,
  BlocListener,
  BlocProvider,
  MultiBlocListener,
  useBloc,
} from '@de-comp/runtime/react';
import { useRef, useState, type ReactNode } from 'react';
import { StockCubit } from './stock-cubit';

function Shelf(): ReactNode {
  const stock = useBloc(StockCubit);
  const restock = useRef<HTMLButtonElement>(null);
  return (
    <section className="card">
      {/* A change of stock draws these functions again, with no hook in Shelf. */}
      <BlocBuilder of={StockCubit}>
        {(left) => <p className="big">{`${left} left`}</p>}
      </BlocBuilder>
      <div className="row">
        <BlocConsumer
          of={StockCubit}
          listenWhen={(_, left) => left === 0}
          listener={() => restock.current?.focus()}
        >
          {(left) => (
            <button disabled={left === 0} onClick={() => stock.sell()}>
              Sell a loaf
            </button>
          )}
        </BlocConsumer>
        <button ref={restock} onClick={() => stock.restock()}>
          Restock
        </button>
      </div>
    </section>
  );
}

export function App(): ReactNode {
  const [message, announce] = useState('No listener has been called.');
  return (
    <BlocProvider of={StockCubit} create={() => new StockCubit()}>
      <MultiBlocListener
        listeners={[
          <BlocListener
            of={StockCubit}
            listenWhen={(_, left) => left === 0}
            listener={() => announce('The last loaf has gone.')}
          />,
          <BlocListener
            of={StockCubit}
            listenWhen={(before, left) => left > before}
            listener={(left, before) =>
              announce(`Restocked from ${before} to ${left}.`)
            }
          />,
        ]}
      >
        <Shelf />
      </MultiBlocListener>
      <p className="notice" role="status">
        {message}
      </p>
    </BlocProvider>
  );
}
