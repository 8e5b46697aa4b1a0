import { BlocProvider, useBloc } from '@de-comp/runtime/react';
import { useEffect, type ReactNode } from 'react';
import { SearchBloc } from './component/search-bloc';
import { SearchWidget } from './component/search-widget';
import { slowCities } from './slow-cities';

export function App(): ReactNode {
  return (
    <BlocProvider of={SearchBloc} create={() => new SearchBloc(slowCities)}>
      <SearchScreen query="Li" />
    </BlocProvider>
  );
}

// #region initialize
function SearchScreen({ query }: { query: string }): ReactNode {
  const bloc = useBloc(SearchBloc);
  useEffect(() => bloc.add({ type: 'initialize', query }), [bloc, query]);
  return <SearchWidget />;
}
// #endregion
