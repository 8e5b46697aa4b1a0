import { useBloc, useBlocState, viewContract } from '@de-comp/runtime/react';
import { createContext, useContext, type ComponentType, type ReactNode } from 'react';
import { MapsCubit } from './maps-cubit';

export const mapsContract = viewContract({ maps: MapsCubit });

const RowContext = createContext<ComponentType<{ name: string }>>(() => null);

export const RowSlot = RowContext.Provider;

function Rows(): ReactNode {
  const Row = useContext(RowContext);
  return useBlocState(MapsCubit).map((name, index) => (
    <li key={index}>
      <Row name={name} />
    </li>
  ));
}

export function MapsWidget(): ReactNode {
  const maps = useBloc(MapsCubit);
  return (
    <section className="card">
      <header className="row spread">
        <h2>Offline maps</h2>
        <button onClick={() => maps.reverse()}>Reverse order</button>
      </header>
      <ul className="list">
        <Rows />
      </ul>
    </section>
  );
}
