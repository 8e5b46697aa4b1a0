import { filter, fromEvent, map, merge, type Observable } from 'rxjs';

/** Emits each watched key that another tab changes, or null if any may have changed. */
export function changedKeys(
  isWatched: (key: string) => boolean,
): Observable<string | null> {
  // The key is null when storage was cleared.
  const changed = fromEvent<StorageEvent>(window, 'storage').pipe(
    map(({ key }) => key),
    filter((key) => key === null || isWatched(key)),
  );
  // A page gets no events while it is in the back/forward cache.
  const restored = fromEvent<PageTransitionEvent>(window, 'pageshow').pipe(
    filter(({ persisted }) => persisted),
    map(() => null),
  );
  return merge(changed, restored);
}
