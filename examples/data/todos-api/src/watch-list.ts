import { audit, map, startWith, type Observable } from 'rxjs';
import type { TodoList } from './todos-api';

/** Reads a list for each new subscriber, then once for each burst of changes. */
export function watchList(
  changes: Observable<unknown>,
  read: () => TodoList,
): Observable<TodoList> {
  return changes.pipe(
    // Completing 5,000 todos is 5,000 saves, and should be one new list.
    audit(() => Promise.resolve()),
    startWith(undefined),
    map(read),
  );
}
