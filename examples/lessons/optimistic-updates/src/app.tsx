import { BlocProvider, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { MadeUpServer } from './made-up-server';
import { PackingBloc } from './packing/packing-bloc';
import { PackingWidget } from './packing/packing-widget';
import './server-panel.css';

const server = new MadeUpServer();

export function App(): ReactNode {
  return (
    <BlocProvider
      of={PackingBloc}
      create={() => new PackingBloc(server)}
      initialize={{}}
    >
      <PackingWidget />
      <ServerPanel />
    </BlocProvider>
  );
}

function ServerPanel(): ReactNode {
  const { stored, refusesNext } = useBlocState(server);
  return (
    <section className="server-panel stack">
      <b>What the made-up server has</b>
      <ul className="row">
        {stored.map(({ name, isPacked }) => (
          <li key={name} data-packed={isPacked}>
            {isPacked ? `✓ ${name}` : name}
          </li>
        ))}
      </ul>
      <label className="row">
        <input
          type="checkbox"
          checked={refusesNext}
          onChange={(event) => server.setRefusesNext(event.target.checked)}
        />
        Refuse the next change
      </label>
    </section>
  );
}
