import { afterEach, expect, test, vi } from 'vitest';
import { store, watchArticle } from './watch-query';

afterEach(() => void vi.useRealTimers());

test('an RTK Query entry loads, stays while it is watched, and goes afterwards', async () => {
  vi.useFakeTimers();
  const titles: unknown[] = [];
  const watching = watchArticle('7').subscribe(({ data }) => titles.push(data?.title));

  await vi.advanceTimersByTimeAsync(65_000);
  expect(titles[0]).toBeUndefined();
  expect(titles.at(-1)).toBe('Made-up article 7');

  watching.unsubscribe();
  await vi.advanceTimersByTimeAsync(65_000);
  expect(store.getState().api.queries).toEqual({});
});
