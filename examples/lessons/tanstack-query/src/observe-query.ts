import { neverFreeze, type Failure, type StreamResult } from '@de-comp/runtime';
import {
  QueryObserver,
  type QueryClient,
  type QueryObserverOptions,
  type QueryObserverResult,
} from '@tanstack/query-core';
import { map, Observable } from 'rxjs';

type QueryResult<Data> = StreamResult<Data, Failure<'offline' | 'failed'>>;

// #region observe
/** What `useQuery` does, as an Observable. */
export function observeQuery<Data>(
  client: QueryClient,
  options: QueryObserverOptions<Data>,
): Observable<QueryResult<Data>> {
  return new Observable<QueryObserverResult<Data>>((subscriber) => {
    const observer = new QueryObserver(client, options);
    const unsubscribe = observer.subscribe((result) => subscriber.next(result));
    // An observer reports only changes, and fresh cached data causes none.
    subscriber.next(observer.getCurrentResult());
    return unsubscribe;
  }).pipe(map(toStreamResult));
}
// #endregion

// #region result
function toStreamResult<Data>(result: QueryObserverResult<Data>): QueryResult<Data> {
  const data = neverFreeze(result.data);
  if (result.isPaused) return { data, loading: false, failure: { type: 'offline' } };
  return {
    data,
    loading: result.isFetching,
    failure: result.error ? { type: 'failed', cause: result.error } : undefined,
  };
}
// #endregion
