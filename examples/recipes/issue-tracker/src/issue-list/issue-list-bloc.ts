import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export type Filter = 'all' | 'open' | 'closed';

export interface ListedIssue {
  id: number;
  isClosed: boolean;
}

export interface IssueListRepository {
  load(): Promise<void>;
  issues(): Observable<readonly ListedIssue[]>;
}

export interface IssueListLocalization {
  title: string;
  create: string;
  filters: Record<Filter, string>;
  loading: string;
  failed: string;
  retry: string;
  empty: string;
}

export interface IssueListState {
  status: 'loading' | 'failed' | 'ready';
  filter: Filter;
  /** The ids that each filter shows. The list needs no more, since each row reads its own issue. */
  ids: Record<Filter, number[]>;
}

export type IssueListEvent =
  | { type: 'initialize' }
  | { type: 'filterChosen'; filter: Filter }
  | { type: 'createPressed' };

export type IssueListAction = { type: 'creationRequested' };

function groupIds(issues: readonly ListedIssue[]): IssueListState['ids'] {
  return {
    all: issues.map(({ id }) => id),
    open: issues.filter(({ isClosed }) => !isClosed).map(({ id }) => id),
    closed: issues.filter(({ isClosed }) => isClosed).map(({ id }) => id),
  };
}

export class IssueListBloc extends Bloc<
  IssueListEvent,
  IssueListState,
  IssueListAction,
  IssueListLocalization
> {
  constructor(
    repository: IssueListRepository,
    localization: LocalizationInput<IssueListLocalization>,
  ) {
    super({ status: 'loading', filter: 'all', ids: groupIds([]) }, { localization });

    this.on(
      'initialize',
      async (_, { emit, forEach }) => {
        emit({ ...this.state, status: 'loading' });
        try {
          await repository.load();
          await forEach(repository.issues(), (issues) => ({
            ...this.state,
            status: 'ready',
            ids: groupIds(issues),
          }));
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: restartable() },
    );

    this.on('filterChosen', ({ filter }, { emit }) => emit({ ...this.state, filter }));

    this.on('createPressed', (_, { emitAction }) =>
      emitAction({ type: 'creationRequested' }),
    );
  }
}
