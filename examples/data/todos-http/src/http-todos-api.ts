import {
  watchList,
  type ReadFailure,
  type Todo,
  type TodoList,
  type TodosApi,
  type WriteResult,
} from '@data/todos-api';
import { failure } from '@de-comp/runtime';
import {
  defer,
  ignoreElements,
  merge,
  ReplaySubject,
  retry,
  share,
  Subject,
  takeUntil,
  tap,
  timer,
  type Observable,
} from 'rxjs';
import * as v from 'valibot';
import { ChangeQueue } from './change-queue';
import { toFailure, type Connection } from './connection';
import { OptimisticList } from './optimistic-list';
import { changeSchema, type Change } from './protocol';
import { serverEvents } from './server-events';
import { sharedEvents } from './shared-events';

export interface HttpTodosOptions extends Partial<Connection> {
  /** The list to show until the server's arrives, such as the one in rendered HTML. */
  readonly initial?: readonly Todo[];
}

const defaults: Connection = {
  url: '/api/todos',
  fetch: (url, init) => fetch(url, init),
  timeoutMs: 5_000,
  retryDelaysMs: [250, 1_000, 2_000],
  shareStream: false,
};

/** Keeps the stream open between two subscribers, such as a route's loader and View. */
const KEEP_OPEN_MS = 1_000;

/** Keeps todos on a server. It connects only while `todos` has a subscriber. */
export class HttpTodosApi implements TodosApi {
  readonly todos: Observable<TodoList>;

  private readonly list: OptimisticList;
  private readonly queue: ChangeQueue;
  private readonly changes = new Subject<void>();
  private readonly closed = new ReplaySubject<void>(1);
  private hasData: boolean;
  private loading = true;
  private readFailure: ReadFailure | undefined;

  constructor({ initial, ...options }: HttpTodosOptions = {}) {
    const connection = { ...defaults, ...options };
    this.list = new OptimisticList(initial ?? []);
    this.hasData = initial !== undefined;
    this.queue = new ChangeQueue(connection, this.closed);
    this.todos = merge(
      this.followServer(connection),
      watchList(this.changes, () => ({
        data: this.hasData ? this.list.todos : undefined,
        loading: this.loading,
        failure: this.readFailure,
      })),
    );
  }

  save(todo: Todo, base?: Todo | null): Promise<WriteResult> {
    return this.write({ type: 'save', todo, base });
  }

  delete(id: string, base?: Todo): Promise<WriteResult> {
    return this.write({ type: 'delete', id, base });
  }

  /** Cancels the stream and every request. Unconfirmed and later writes fail. */
  close(): void {
    this.closed.next();
  }

  // #region write
  private async write(change: Change): Promise<WriteResult> {
    // Checked here too, or one title that is too long would fail its whole batch.
    const { issues } = v.safeParse(changeSchema, change);
    if (issues) return failure({ type: failureTypeOf(issues), cause: issues });

    this.list.add(change);
    this.changes.next();

    const { result, revision } = await this.queue.send(change);
    if (revision === undefined) this.list.remove(change);
    else this.list.accept(change, revision);
    this.changes.next();
    return result;
  }
  // #endregion

  /** Each connection starts with a snapshot, so no change in between is missed. */
  private followServer(connection: Connection): Observable<never> {
    const delays = connection.retryDelaysMs;
    return defer(() => {
      this.list.expectSnapshot();
      return (connection.shareStream ? sharedEvents : serverEvents)(connection);
    }).pipe(
      tap((event) => {
        this.list.receive(event);
        this.hasData = true;
        this.setStatus(undefined);
      }),
      retry({
        resetOnSuccess: true,
        delay: (error, attempt) => {
          // A dropped stream is reported only if the first reconnection fails too.
          if (this.loading || attempt > 1) this.setStatus(toFailure(error));
          return timer(delays[attempt - 1] ?? delays.at(-1) ?? connection.timeoutMs);
        },
      }),
      takeUntil(this.closed),
      tap({
        complete: () => this.setStatus({ type: 'storageBlocked' }),
        unsubscribe: () => {
          this.loading = true;
          this.readFailure = undefined;
        },
      }),
      ignoreElements(),
      share({
        resetOnComplete: false,
        resetOnRefCountZero: () => timer(KEEP_OPEN_MS),
      }),
    );
  }

  private setStatus(readFailure: ReadFailure | undefined): void {
    this.loading = false;
    this.readFailure = readFailure;
    this.changes.next();
  }
}

function failureTypeOf(
  issues: readonly v.BaseIssue<unknown>[],
): 'storageFull' | 'dataUnreadable' {
  return issues.some(({ type }) => type === 'max_length')
    ? 'storageFull'
    : 'dataUnreadable';
}
