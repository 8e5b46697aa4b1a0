import { focusManager, onlineManager, QueryClient } from '@tanstack/query-core';
import type { Observable } from 'rxjs';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { observeQuery } from './index.js';

const queryKey = ['seats'];
const down = new Error('500');
const loading = { data: undefined, loading: true, failure: undefined };
const offline = { data: undefined, loading: false, failure: { type: 'offline' } };
const loaded = (data: unknown) => ({ data, loading: false, failure: undefined });
let client: QueryClient;

beforeEach(() => {
  vi.useFakeTimers();
  client = new QueryClient();
  client.mount();
});

afterEach(() => {
  client.unmount();
  client.clear();
  onlineManager.setOnline(true);
  focusManager.setFocused(undefined);
  vi.useRealTimers();
});

function collect<Result>(stream: Observable<Result>) {
  const results: Result[] = [];
  const subscription = stream.subscribe((result) => results.push(result));
  onTestFinished(() => subscription.unsubscribe());
  return results;
}

const wait = () => vi.advanceTimersByTimeAsync(10_000);

test('asks only once subscribed to, and emits each result once', async () => {
  const queryFn = vi.fn(async () => 2);
  const stream = observeQuery(client, { queryKey, queryFn, staleTime: 1000 });
  expect(queryFn).not.toHaveBeenCalled();
  const results = collect(stream);
  await wait();
  expect(results).toEqual([loading, loaded(2)]);
});

test.each([
  ['fresh', Infinity, false],
  ['stale', 0, true],
])('%s cached data arrives during subscribe', (_, staleTime, loading) => {
  client.setQueryData(queryKey, 2);
  const results = collect(observeQuery(client, { queryKey, queryFn: async () => 3, staleTime }));
  expect(results).toEqual([{ data: 2, loading, failure: undefined }]);
});

test('select shapes the data', async () => {
  const options = { queryKey, queryFn: async () => [1, 2], select: (all: number[]) => all.length };
  const results = collect(observeQuery(client, options));
  await wait();
  expect(results.at(-1)).toEqual(loaded(2));
});

test('a failure keeps the last data, and gives its cause', async () => {
  client.setQueryData(queryKey, 2);
  const results = collect(observeQuery(client, { queryKey, queryFn: () => Promise.reject(down) }));
  await wait();
  expect(results.at(-1)).toEqual({ ...loaded(2), failure: { type: 'failed', cause: down } });
});

test('without a connection it is offline, and loads when that is back', async () => {
  onlineManager.setOnline(false);
  const results = collect(observeQuery(client, { queryKey, queryFn: async () => 2 }));
  onlineManager.setOnline(true);
  await wait();
  expect(results).toEqual([offline, loading, loaded(2)]);
});

test.each([
  ['online', offline],
  ['always', loading],
] as const)('a retry that waits in a hidden tab is loading: %s', async (networkMode, cutOff) => {
  focusManager.setFocused(false);
  const queryFn = vi.fn(async () => 2).mockRejectedValueOnce(down);
  const results = collect(observeQuery(client, { queryKey, queryFn, retry: 1, networkMode }));
  await wait();
  expect(client.getQueryState(queryKey)?.fetchStatus).toBe('paused');
  expect(results).toEqual([loading]);

  onlineManager.setOnline(false);
  expect(results.at(-1)).toEqual(cutOff);
  onlineManager.setOnline(true);
  focusManager.setFocused(true);
  await wait();
  expect(results.at(-1)).toEqual(loaded(2));
});

test('unsubscribing aborts the request, and leaves no listener', () => {
  let aborted: AbortSignal | undefined;
  observeQuery(client, { queryKey, queryFn: ({ signal }) => new Promise(() => (aborted = signal)) })
    .subscribe()
    .unsubscribe();
  client.unmount();
  expect([aborted?.aborted, onlineManager.hasListeners()]).toEqual([true, false]);
});
