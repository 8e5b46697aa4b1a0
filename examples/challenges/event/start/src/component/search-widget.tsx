import { useBloc, useBlocState } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SearchBloc } from './search-bloc';
import { SearchLayout } from './search-layout';

export function SearchWidget(): ReactNode {
  const bloc = useBloc(SearchBloc);
  const state = useBlocState(SearchBloc);

  return (
    <SearchLayout
      {...state}
      onType={(query) => bloc.add({ type: 'queryChanged', query })}
      onClear={() => bloc.add({ type: 'cleared' })}
      // TODO: send an event.
      onRefresh={() => {}}
    />
  );
}
