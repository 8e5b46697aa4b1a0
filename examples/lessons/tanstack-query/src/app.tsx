import { BlocProvider } from '@de-comp/runtime/react';
import { QueryClient } from '@tanstack/query-core';
import type { ReactNode } from 'react';
import { CachePanel } from './cache-panel';
import { cachedFerries } from './cached-ferries';
import { FerriesBloc } from './ferries/ferries-bloc';
import type { FerriesLocalization } from './ferries/ferries-contracts';
import { FerriesWidget } from './ferries/ferries-widget';
import { madeUpApi } from './made-up-api';

// #region client
const client = new QueryClient();
// Refetch on focus and on reconnection. A QueryClientProvider would do this for you.
client.mount();

const repository = cachedFerries(client, madeUpApi());
// #endregion

const text: FerriesLocalization = {
  title: (island) => `Ferries to ${island}`,
  seatsLeft: (count) => ['Sold out', '1 seat left'][count] ?? `${count} seats left`,
  failures: {
    offline: 'You are offline.',
    failed: 'The timetable could not be loaded.',
  },
  loading: 'Loading…',
  book: 'Book',
  booking: 'Booking…',
  bookingFailed: 'Not confirmed',
};

export function App(): ReactNode {
  return (
    <>
      <BlocProvider
        of={FerriesBloc}
        create={() => new FerriesBloc(repository, text)}
        initialize={{ island: 'Skarv' }}
      >
        <FerriesWidget />
      </BlocProvider>
      <CachePanel client={client} />
    </>
  );
}
