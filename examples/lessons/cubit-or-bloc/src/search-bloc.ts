import { Bloc, restartable } from '@de-comp/runtime';
import type { Matches, Search } from './cities';

// #region bloc
type SearchEvent = { type: 'queryChanged'; query: string };

export class SearchBloc extends Bloc<SearchEvent, Matches> {
  constructor(search: Search) {
    super({ query: '', cities: [] });

    this.on('queryChanged', async ({ query }, { emit }) => emit(await search(query)), {
      transformer: restartable(),
    });
  }
}
// #endregion
