import { Bloc, droppable, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface IssueSummary {
  id: number;
  title: string;
  area: string;
  isClosed: boolean;
}

export interface IssueRowRepository {
  issue(id: number): Observable<IssueSummary | undefined>;
  setClosed(id: number, isClosed: boolean): Promise<void>;
}

export interface IssueRowLocalization {
  close: string;
  reopen: string;
  saving: string;
  failed: string;
}

export interface IssueRowState {
  issue?: IssueSummary;
  status: 'idle' | 'saving' | 'failed';
}

export type IssueRowEvent =
  | { type: 'initialize'; id: number }
  | { type: 'togglePressed' }
  | { type: 'titlePressed' };

export type IssueRowAction = { type: 'opened' };

export class IssueRowBloc extends Bloc<
  IssueRowEvent,
  IssueRowState,
  IssueRowAction,
  IssueRowLocalization
> {
  constructor(
    repository: IssueRowRepository,
    localization: LocalizationInput<IssueRowLocalization>,
  ) {
    super({ status: 'idle' }, { localization });

    // #region handlers
    this.on(
      'initialize',
      ({ id }, { forEach }) =>
        forEach(repository.issue(id), (issue) => ({
          issue,
          // The issue has changed since the failure, so the message is out of date.
          status: this.state.status === 'failed' ? 'idle' : this.state.status,
        })),
      { transformer: restartable() },
    );

    this.on(
      'togglePressed',
      async (_, { emit }) => {
        const { issue } = this.state;
        if (!issue) return;
        emit({ issue, status: 'saving' });
        try {
          await repository.setClosed(issue.id, !issue.isClosed);
          emit({ ...this.state, status: 'idle' });
        } catch {
          emit({ ...this.state, status: 'failed' });
        }
      },
      { transformer: droppable() },
    );
    // #endregion

    this.on('titlePressed', (_, { emitAction }) => emitAction({ type: 'opened' }));
  }
}
