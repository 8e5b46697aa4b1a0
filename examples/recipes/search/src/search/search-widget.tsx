import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { SearchBloc } from './search-bloc';
import { SearchLayout } from './search-layout';

export function SearchWidget(): ReactNode {
  const bloc = useBloc(SearchBloc);
  return (
    <SearchLayout
      {...useBlocState(bloc)}
      text={useLocalization(bloc)}
      onType={(query) => bloc.add({ type: 'typed', query })}
      onRetry={() => bloc.add({ type: 'retried' })}
      onMove={(by) => bloc.add({ type: 'moved', by })}
      onSelect={(match) => bloc.add({ type: 'selected', match })}
    />
  );
}
