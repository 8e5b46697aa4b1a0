import { BlocProvider, RepositoryProvider } from '@de-comp/runtime/react';
import { useState, type ReactNode } from 'react';
import { AlertsBloc } from './alerts/alerts-bloc';
import { OutlookView } from './outlook-view';
import { sampleApi, weatherApiKey } from './weather-api';

// #region app
export function App(): ReactNode {
  return (
    <RepositoryProvider of={weatherApiKey} value={sampleApi}>
      <BlocProvider of={AlertsBloc} create={() => new AlertsBloc()}>
        <CityCard city="Lisbon" />
        <CityCard city="Oslo" />
      </BlocProvider>
    </RepositoryProvider>
  );
}
// #endregion

function CityCard({ city }: { city: string }): ReactNode {
  const [open, setOpen] = useState(true);
  return (
    <section className="card" aria-label={city}>
      <div className="row spread">
        <h2>{city}</h2>
        <button onClick={() => setOpen(!open)}>{open ? 'Close' : 'Open'}</button>
      </div>
      {open && <OutlookView city={city} />}
    </section>
  );
}
