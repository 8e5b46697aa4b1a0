import { Bloc, droppable, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface IssueDetails {
  id: number;
  title: string;
  description: string;
  area: string;
  isClosed: boolean;
}

export interface IssueDetailRepository {
  issue(id: number): Observable<IssueDetails | undefined>;
  setClosed(id: number, isClosed: boolean): Promise<void>;
}

export interface IssueDetailLocalization {
  back: string;
  open: string;
  closed: string;
  close: string;
  reopen: string;
  saving: string;
  failed: string;
  missing: string;
}

export interface IssueDetailState {
  issue?: IssueDetails;
  status: 'idle' | 'saving' | 'failed';
}

export type IssueDetailEvent =
  | { type: 'initialize'; id: number }
  | { type: 'closedChosen'; isClosed: boolean }
  | { type: 'backPressed' };

export type IssueDetailAction = { type: 'dismissed' };

export class IssueDetailBloc extends Bloc<
  IssueDetailEvent,
  IssueDetailState,
  IssueDetailAction,
  IssueDetailLocalization
> {
  constructor(
    repository: IssueDetailRepository,
    localization: LocalizationInput<IssueDetailLocalization>,
  ) {
    super({ status: 'idle' }, { localization });

    this.on(
      'initialize',
      ({ id }, { forEach }) =>
        forEach(repository.issue(id), (issue) => ({ ...this.state, issue })),
      { transformer: restartable() },
    );

    this.on(
      'closedChosen',
      async ({ isClosed }, { emit }) => {
        const id = this.state.issue?.id;
        if (id === undefined) return;
        emit({ ...this.state, status: 'saving' });
        const status = await repository.setClosed(id, isClosed).then(
          () => 'idle' as const,
          () => 'failed' as const,
        );
        emit({ ...this.state, status });
      },
      { transformer: droppable() },
    );

    this.on('backPressed', (_, { emitAction }) => emitAction({ type: 'dismissed' }));
  }
}
