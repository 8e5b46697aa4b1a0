import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ChecklistBloc } from './component/checklist-bloc';
import { ChecklistWidget } from './component/checklist-widget';
import { TravellersBloc } from './travellers/travellers-bloc';
import { TravellersWidget } from './travellers/travellers-widget';

export function App(): ReactNode {
  return (
    <>
      <section className="card">
        <h2>Travellers</h2>
        <BlocProvider of={TravellersBloc} create={() => new TravellersBloc()}>
          <TravellersWidget />
        </BlocProvider>
      </section>

      <section className="card">
        <h2>Before we go</h2>
        <BlocProvider of={ChecklistBloc} create={() => new ChecklistBloc()}>
          <ChecklistWidget />
        </BlocProvider>
      </section>
    </>
  );
}
