import { BlocProvider, useBloc } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { BasketBloc, type BasketRepository } from './basket-bloc';
import { BasketCoordinator } from './basket-coordinator';
import { BasketWidget } from './basket-widget';

let orders = 0;

const shop: BasketRepository = {
  order: () => new Promise((done) => setTimeout(done, 600, `A-${++orders}`)),
};

function AddButton(): ReactNode {
  const bloc = useBloc(BasketBloc);
  return <button onClick={() => bloc.add({ type: 'itemAdded' })}>Add a tea</button>;
}

export function App(): ReactNode {
  const [path, setPath] = useState<string>();
  return (
    <BlocProvider of={BasketBloc} create={() => new BasketBloc(shop)}>
      <BasketCoordinator open={setPath} />
      <section className="card">
        <h2>Tea basket</h2>
        <div className="row">
          <AddButton />
          <BasketWidget />
        </div>
        <p className="muted" role="status">
          {path ? `The Coordinator opened ${path}` : 'Nothing is ordered yet.'}
        </p>
      </section>
    </BlocProvider>
  );
}
