import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SearchBloc } from './component/search-bloc';
import { SearchWidget } from './component/search-widget';
import { slowCities } from './slow-cities';

export function App(): ReactNode {
  return <SearchView query="Li" />;
}

// #region initialize
function SearchView({ query }: { query: string }): ReactNode {
  return (
    <BlocProvider
      of={SearchBloc}
      create={() => new SearchBloc(slowCities)}
      initialize={{ query }}
    >
      <SearchWidget />
    </BlocProvider>
  );
}
// #endregion
