import {
  onlineManager,
  QueryObserver,
  type DefaultError,
  type QueryClient,
  type QueryKey,
  type QueryObserverOptions,
} from '@tanstack/query-core';
import { distinctUntilChanged, Observable } from 'rxjs';
import { neverFreeze, type Failure, type StreamResult } from '../index.js';

/** What {@link observeQuery} emits. The `cause` of a `failed` is what the query function threw. */
export type QueryResult<Data> = StreamResult<Data, Failure<'offline' | 'failed'>>;

/**
 * What `useQuery` does, as an Observable, with the same options. The query is active until the
 * subscription ends.
 *
 * @param client The app's `QueryClient`, whose cache it shares.
 * @param options TanStack Query's options, such as `queryKey`, `queryFn` and `staleTime`, with its
 *   defaults.
 * @returns An Observable of {@link QueryResult} that never errors or completes. The first result
 *   arrives during `subscribe`, with any cached data.
 * @remarks
 * - A query that waits for a connection has the failure `offline`. One whose retry waits for a
 *   hidden tab to be shown is still `loading`.
 * - The data belongs to the cache, so development builds do not freeze it.
 * @example
 * ```ts
 * const client = new QueryClient();
 * const motd = observeQuery(client, {
 *   queryKey: ['motd'],
 *   queryFn: async ({ signal }) => {
 *     const response = await fetch('/motd.txt', { signal });
 *     if (!response.ok) throw new Error(`The server answered ${response.status}.`);
 *     return response.text();
 *   },
 * });
 * ```
 */
export function observeQuery<Fetched, Data = Fetched, Key extends QueryKey = QueryKey>(
  client: QueryClient,
  options: QueryObserverOptions<Fetched, DefaultError, Data, Fetched, Key>,
): Observable<QueryResult<Data>> {
  return new Observable<QueryResult<Data>>((subscriber) => {
    const observer = new QueryObserver(client, options);

    function report(): void {
      const { data, error, fetchStatus } = observer.getCurrentResult();
      // A query pauses both without a connection and, between retries, in a hidden tab.
      const isOffline =
        fetchStatus === 'paused' &&
        observer.options.networkMode !== 'always' &&
        !onlineManager.isOnline();
      const failed = error ? ({ type: 'failed', cause: error } as const) : undefined;
      subscriber.next({
        data: neverFreeze(data),
        loading: fetchStatus !== 'idle' && !isOffline,
        failure: isOffline ? { type: 'offline' } : failed,
      });
    }

    subscriber.add(observer.subscribe(report));
    // A query that is already paused does not change when the connection does.
    subscriber.add(onlineManager.subscribe(report));
    // An observer reports only changes, and fresh cached data causes none.
    report();
  }).pipe(distinctUntilChanged(isSameResult));
}

function isSameResult<Data>(a: QueryResult<Data>, b: QueryResult<Data>): boolean {
  return (
    a.data === b.data &&
    a.loading === b.loading &&
    a.failure?.type === b.failure?.type &&
    a.failure?.cause === b.failure?.cause
  );
}
