import type { Todo, WriteResult } from '@data/todos-api';
import { shallowEqual, success } from '@de-comp/runtime';
import { BehaviorSubject, combineLatest, distinctUntilChanged } from 'rxjs';
import { firstValueFrom, map, type Observable } from 'rxjs';

export interface Write {
  /** A write makes an earlier one of the same kind to the same todo irrelevant. */
  readonly kind: 'text' | 'completed' | 'existence';
  readonly todo: Pick<Todo, 'id' | 'title'>;
  readonly result: Promise<WriteResult>;
  /** Whether the todo, as the list has it, shows that the write was stored. */
  hasArrived(listed: Todo | undefined): boolean;
}

/** Keeps each write that got no reply until the list shows that it was stored. */
export class UnconfirmedWrites {
  /** The titles of the todos that those writes were for. */
  readonly titles: Observable<readonly string[]>;

  private readonly list: Observable<readonly Todo[]>;
  private readonly writes = new Map<string, Write>();
  private readonly changes = new BehaviorSubject<void>(undefined);

  constructor(list: Observable<readonly Todo[]>) {
    this.list = list;
    this.titles = combineLatest([list, this.changes]).pipe(
      map(([todos]) => {
        this.reconcile(todos);
        return [...new Set([...this.writes.values()].map(({ todo }) => todo.title))];
      }),
      distinctUntilChanged<readonly string[]>(shallowEqual),
    );
  }

  // #region settle
  /** Waits for the writes, and gives the first failure that the list does not disprove. */
  async settle(writes: readonly Write[]): Promise<WriteResult> {
    const results = await Promise.all(writes.map(({ result }) => result));
    const isUnknown = (result?: WriteResult): boolean =>
      result?.ok === false && result.failure.type === 'outcomeUnknown';
    const listed = byId(results.some(isUnknown) ? await firstValueFrom(this.list) : []);

    let outcome: WriteResult = success(undefined);
    for (const [index, write] of writes.entries()) {
      const result = results[index]!;
      const key = `${write.kind}:${write.todo.id}`;
      if (
        result.ok ||
        (isUnknown(result) && write.hasArrived(listed.get(write.todo.id)))
      ) {
        this.writes.delete(key);
        continue;
      }
      if (isUnknown(result)) this.writes.set(key, write);
      if (outcome.ok) outcome = result;
    }
    this.changes.next();
    return outcome;
  }
  // #endregion

  clear(): void {
    this.writes.clear();
    this.changes.next();
  }

  private reconcile(todos: readonly Todo[]): void {
    if (this.writes.size === 0) return;
    const listed = byId(todos);
    for (const [key, { todo, hasArrived }] of this.writes) {
      if (hasArrived(listed.get(todo.id))) this.writes.delete(key);
    }
  }
}

function byId(todos: readonly Todo[]): Map<string, Todo> {
  return new Map(todos.map((todo) => [todo.id, todo]));
}
