import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface IssueSummary {
  id: number;
  title: string;
  area: string;
  isClosed: boolean;
}

export interface IssueRowRepository {
  issue(id: number): Observable<IssueRowState>;
  /** Never rejects: the outcome arrives through `issue`. */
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
  { type: 'initialize'; id: number } | { type: 'togglePressed' };

export class IssueRowBloc extends Bloc<
  IssueRowEvent,
  IssueRowState,
  never,
  IssueRowLocalization
> {
  constructor(
    repository: IssueRowRepository,
    localization: LocalizationInput<IssueRowLocalization>,
  ) {
    super({ status: 'idle' }, { localization });

    this.on(
      'initialize',
      ({ id }, { forEach }) => forEach(repository.issue(id), (state) => state),
      { transformer: restartable() },
    );

    this.on('togglePressed', async () => {
      const { issue } = this.state;
      if (issue) await repository.setClosed(issue.id, !issue.isClosed);
    });
  }
}
