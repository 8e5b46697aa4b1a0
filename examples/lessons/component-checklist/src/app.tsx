import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { ChipsLayout } from './chips-layout';
import { ChecklistBloc } from './component/checklist-bloc';
import { ChecklistLayoutProvider, ChecklistWidget } from './component/checklist-widget';

// #region app
export function App(): ReactNode {
  return (
    <BlocProvider of={ChecklistBloc} create={() => new ChecklistBloc()}>
      <section className="card">
        <h2>As it comes</h2>
        <ChecklistWidget />
      </section>

      <section className="card">
        <h2>With the app’s own Layout</h2>
        <ChecklistLayoutProvider value={ChipsLayout}>
          <ChecklistWidget />
        </ChecklistLayoutProvider>
      </section>
    </BlocProvider>
  );
}
// #endregion
