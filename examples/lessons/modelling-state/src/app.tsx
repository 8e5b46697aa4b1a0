import { useBloc, View, viewContract } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { madeUpMail } from './mail';
import { StoreBloc } from './store-bloc';
import { StoreWidget } from './store-widget';
import { UnionBloc } from './union-bloc';
import { UnionWidget } from './union-widget';

const network = { offline: false };
const load = madeUpMail(() => network.offline);

function Controls(): ReactNode {
  const blocs = [useBloc(UnionBloc), useBloc(StoreBloc)];
  const refresh = (): void =>
    blocs.forEach((bloc) => bloc.add({ type: 'refreshRequested' }));
  return (
    <div className="row spread">
      <button className="primary" onClick={refresh}>
        Refresh both
      </button>
      <label className="row">
        <input
          type="checkbox"
          onChange={(event) => (network.offline = event.target.checked)}
        />
        Offline
      </label>
    </div>
  );
}

const contract = viewContract({ union: UnionBloc, store: StoreBloc });

export function App(): ReactNode {
  return (
    <View
      contract={contract}
      blocs={{ union: () => new UnionBloc(load), store: () => new StoreBloc(load) }}
    >
      <Controls />
      <UnionWidget />
      <StoreWidget />
    </View>
  );
}
