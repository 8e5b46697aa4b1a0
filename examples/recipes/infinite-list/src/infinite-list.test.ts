import { expect, test, vi } from 'vitest';
import { english } from './app/english';
import type { FeedRepository, Page } from './feed/contracts';
import { FeedBloc, type FeedEvent } from './feed/feed-bloc';

const pageOf = (ids: number[], next?: string): Page => ({
  posts: ids.map((id) => ({ id, title: '', summary: '' })),
  next,
});

function feed() {
  const page = vi
    .fn<FeedRepository['page']>()
    .mockResolvedValueOnce(pageOf([1, 2], 'b'));
  const bloc = new FeedBloc({ page }, english);
  const send = (...types: Exclude<FeedEvent['type'], 'selected'>[]) => {
    types.forEach((type) => bloc.add({ type }));
    return bloc.settled();
  };
  return { page, bloc, send };
}

test('asks once a page, retries only when told, skips repeats and stops at the end', async () => {
  const { page, bloc, send } = feed();
  page
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValueOnce(pageOf([2, 3]));
  await send('initialize', 'endNeared');
  await send('endNeared', 'endNeared');
  await send('endNeared');
  expect(bloc.state).toEqual({ status: 'failed', ...pageOf([1, 2], 'b') });

  await send('moreRequested', 'moreRequested');
  await send('endNeared', 'moreRequested');
  expect(bloc.state).toEqual({ status: 'complete', ...pageOf([1, 2, 3]) });
  expect(page.mock.calls.map(([cursor]) => cursor)).toEqual([undefined, 'b', 'b']);
});

test('a page that arrives after a refresh is not added to the new list', async () => {
  const { page, bloc, send } = feed();
  let arrive!: (page: Page) => void;
  const late = new Promise<Page>((resolve) => (arrive = resolve));
  page.mockReturnValueOnce(late).mockResolvedValueOnce(pageOf([9]));
  await send('initialize');
  await send('endNeared', 'refreshed');
  arrive(pageOf([3]));
  await late;
  expect(bloc.state).toEqual({ status: 'complete', ...pageOf([9]) });
});
