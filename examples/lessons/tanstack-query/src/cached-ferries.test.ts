import { Cubit, neverFreeze } from '@de-comp/runtime';
import { onlineManager, QueryClient } from '@tanstack/query-core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cachedFerries } from './cached-ferries';
import { FerriesBloc } from './ferries/ferries-bloc';
import type { FerriesLocalization, Island, Sailing } from './ferries/ferries-contracts';
import type { FerryApi } from './made-up-api';

let client: QueryClient;

beforeEach(() => {
  // #region client
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  // #endregion
  client.mount();
});

afterEach(() => {
  client.unmount();
  client.clear();
  onlineManager.setOnline(true);
});

function fakeApi() {
  let seatsLeft = 2;
  return {
    sailings: vi.fn<FerryApi['sailings']>(async (island) => [
      { id: island, time: '08:15', seatsLeft },
    ]),
    book: vi.fn(async () => void seatsLeft--),
  };
}

function open(api: FerryApi, island: Island = 'Skarv') {
  const bloc = new FerriesBloc(cachedFerries(client, api), {} as FerriesLocalization);
  bloc.add({ type: 'initialize', island });
  return bloc;
}

const settled = () => new Promise((resolve) => setTimeout(resolve));
const seats = (bloc: FerriesBloc) => bloc.state.sailings?.[0]?.seatsLeft;

test('two blocs share one request, and a later one needs none', async () => {
  const api = fakeApi();
  const early = [open(api), open(api)];
  await settled();

  expect([...early, open(api)].map(seats)).toEqual([2, 2, 2]);
  expect(api.sailings).toHaveBeenCalledTimes(1);
});

test('a booking refreshes every bloc that shows the sailing', async () => {
  const api = fakeApi();
  const [one, other] = [open(api), open(api)];
  await settled();
  one.add({ type: 'bookPressed', id: 'Skarv' });
  await settled();

  expect([one, other].map(seats)).toEqual([1, 1]);
});

test('a failed booking is reported without waiting for the refresh', async () => {
  const api = fakeApi();
  const bloc = open(api);
  await settled();
  api.book.mockRejectedValue(new Error('500'));
  api.sailings.mockReturnValue(new Promise(() => {}));
  bloc.add({ type: 'bookPressed', id: 'Skarv' });
  await settled();

  expect(bloc.state).toMatchObject({ loading: true, booking: { status: 'failed' } });
});

test('leaving an island, or closing the bloc, cancels its request', () => {
  const api = fakeApi();
  const aborted = () => api.sailings.mock.calls.map(([, signal]) => signal.aborted);
  const bloc = open(api);

  bloc.add({ type: 'islandChosen', island: 'Holm' });
  expect(aborted()).toEqual([true, false]);
  bloc.close();
  expect(aborted()).toEqual([true, true]);
});

test('a failed refetch keeps the last sailings', async () => {
  const api = fakeApi();
  const bloc = open(api);
  await settled();
  api.sailings.mockRejectedValue(new Error('500'));
  await client.invalidateQueries();

  expect([seats(bloc), bloc.state.failure]).toEqual([2, 'failed']);
});

test('an offline query says so, and loads when the connection is back', async () => {
  onlineManager.setOnline(false);
  const bloc = open(fakeApi());
  expect(bloc.state).toMatchObject({ loading: false, failure: 'offline' });

  onlineManager.setOnline(true);
  await settled();
  expect([seats(bloc), bloc.state.failure]).toEqual([2, undefined]);
});

test('older code can still change the cached list in place', async () => {
  const bloc = open(fakeApi());
  await settled();
  const cached = client.getQueryData<Sailing[]>(['sailings', 'Skarv'])!;

  expect(bloc.state.sailings).toBe(cached);
  expect(() => cached.push({ id: 'extra', time: '23:00', seatsLeft: 5 })).not.toThrow();
});

test('a list taken straight from the cache is frozen, unless it is exempted', () => {
  class SailingsCubit extends Cubit<Sailing[]> {}
  const cached = (island: Island) =>
    client.setQueryData<Sailing[]>(['sailings', island], [])!;

  expect(Object.isFrozen(new SailingsCubit(cached('Skarv')).state)).toBe(true);
  expect(Object.isFrozen(new SailingsCubit(neverFreeze(cached('Holm'))).state)).toBe(
    false,
  );
});
