import { afterEach, expect, test, vi } from 'vitest';
import { searchCities } from './cities';
import { SearchBloc } from './search-bloc';
import { SearchCubit } from './search-cubit';

afterEach(() => vi.useRealTimers());

test('the Cubit ends on the slowest reply, the Bloc on the latest query', async () => {
  vi.useFakeTimers();
  const cubit = new SearchCubit(searchCities);
  const bloc = new SearchBloc(searchCities);
  for (const query of ['l', 'li', 'lis']) {
    void cubit.find(query);
    bloc.add({ type: 'queryChanged', query });
  }
  await vi.runAllTimersAsync();

  expect(cubit.state.query).toBe('l');
  expect(bloc.state).toEqual({ query: 'lis', cities: ['Lisbon'] });
});
