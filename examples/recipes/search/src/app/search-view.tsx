import { View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import type { SearchRepository } from '../search/contracts';
import { SearchBloc } from '../search/search-bloc';
import { searchContract } from '../search/search-contract';
import { SearchWidget } from '../search/search-widget';
import { english } from './english';
import { sampleMenu } from './sample-menu';
import { SearchCoordinator } from './search-coordinator';

export function SearchView({
  menu = sampleMenu,
}: {
  menu?: SearchRepository;
}): ReactNode {
  return (
    <View
      contract={searchContract}
      blocs={{ search: () => new SearchBloc(menu, english) }}
    >
      <SearchCoordinator>
        <SearchWidget />
      </SearchCoordinator>
    </View>
  );
}
