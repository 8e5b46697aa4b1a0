import { Bloc, restartable } from '@de-comp/runtime';

export type SearchEvent =
  | { type: 'initialize'; query: string }
  | { type: 'queryChanged'; query: string }
  | { type: 'refreshed' }
  | { type: 'cleared' };

type SearchState = { query: string; searching: boolean; cities: string[] };

export interface SearchRepository {
  search(query: string): Promise<string[]>;
}

export class SearchBloc extends Bloc<SearchEvent, SearchState> {
  constructor(repository: SearchRepository) {
    super({ query: '', searching: false, cities: [] });

    this.on(
      ['initialize', 'queryChanged'],
      async ({ query }, { emit }) => {
        emit({ ...this.state, query, searching: true });
        const cities = await repository.search(query);
        emit({ ...this.state, cities, searching: false });
      },
      { transformer: restartable() },
    );

    this.on('refreshed', () => {
      this.add({ type: 'queryChanged', query: this.state.query });
    });

    this.on('cleared', () => {
      this.add({ type: 'queryChanged', query: '' });
    });
  }
}
