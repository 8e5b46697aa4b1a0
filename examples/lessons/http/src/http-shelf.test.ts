import { expect, test } from 'vitest';
import { httpShelf } from './http-shelf';
import { Network, type Condition } from './network';
import { ShelfBloc } from './shelf/shelf-bloc';
import type { ShelfLocalization } from './shelf/shelf-contracts';

const baseUrl = 'https://library.example/api/';

function start(timeout = 60_000) {
  const network = new Network(0);
  const repository = httpShelf({ baseUrl, timeout, fetch: network.fetch });
  return { network, bloc: new ShelfBloc(repository, {} as ShelfLocalization) };
}

// #region test
test('a reply of the wrong shape is a failure', async () => {
  const fetch = async () => Response.json([{ book_id: 'seven' }]);
  const shelf = httpShelf({ baseUrl, timeout: 1000, fetch });

  const result = await shelf.books('nature', new AbortController().signal);
  expect(result).toMatchObject({ ok: false, failure: { type: 'broken' } });
});
// #endregion

test('choosing another genre cancels the request, and shows no failure', async () => {
  const { network, bloc } = start();
  bloc.add({ type: 'initialize', genre: 'nature' });
  bloc.add({ type: 'genreChosen', genre: 'cooking' });
  await bloc.settled();

  expect(network.state.log.map(({ outcome }) => outcome)).toEqual(['200', 'cancelled']);
  expect(bloc.state.books?.[0]).toEqual({
    id: 7,
    title: 'Forty Soups',
    availability: 'free',
  });
  expect(bloc.state.failure).toBeUndefined();
});

test.each<[Condition, string]>([
  ['hanging', 'unreachable'],
  ['offline', 'unreachable'],
  ['failing', 'broken'],
  ['garbled', 'broken'],
])('a server that is %s gives the failure %s', async (condition, failure) => {
  const { network, bloc } = start(condition === 'hanging' ? 10 : undefined);
  network.setCondition(condition);
  bloc.add({ type: 'initialize', genre: 'nature' });
  await bloc.settled();
  expect(bloc.state.failure).toBe(failure);
});

test('borrowing marks the book, or says that it has gone', async () => {
  const { bloc } = start();
  bloc.add({ type: 'initialize', genre: 'nature' });
  for (const id of [1, 2]) {
    await bloc.settled();
    bloc.add({ type: 'borrowPressed', id });
  }
  await bloc.settled();

  expect(bloc.state.books?.[0]?.availability).toBe('yours');
  expect(bloc.state.failure).toBe('alreadyLent');
});
