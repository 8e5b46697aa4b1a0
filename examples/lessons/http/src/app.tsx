import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { httpShelf } from './http-shelf';
import { Network } from './network';
import { NetworkPanel } from './network-panel';
import { ShelfBloc } from './shelf/shelf-bloc';
import type { ShelfLocalization } from './shelf/shelf-contracts';
import { ShelfWidget } from './shelf/shelf-widget';

const network = new Network();

// #region api
const repository = httpShelf({
  baseUrl: 'https://library.example/api/',
  timeout: 3000,
  // In your app, this is the browser's own `fetch`.
  fetch: network.fetch,
});
// #endregion

const text: ShelfLocalization = {
  genres: { nature: 'Nature', travel: 'Travel', cooking: 'Cooking' },
  availability: { free: 'Borrow', yours: 'Yours', lent: 'On loan' },
  failures: {
    unreachable: 'The library could not be reached.',
    broken: 'The library has a fault.',
    alreadyLent: 'Someone has just borrowed it.',
  },
  loading: 'Loading the shelf…',
  borrowing: 'Asking…',
  reload: 'Reload',
};

export function App(): ReactNode {
  return (
    <BlocProvider
      of={ShelfBloc}
      create={() => new ShelfBloc(repository, text)}
      initialize={{ genre: 'nature' }}
    >
      <ShelfWidget />
      <NetworkPanel network={network} />
    </BlocProvider>
  );
}
