import { Bloc, restartable, type LocalizationInput } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface IssueDetails {
  id: number;
  title: string;
  description: string;
  area: string;
  isClosed: boolean;
}

export interface IssueDetailRepository {
  issue(id: number): Observable<IssueDetailState>;
  /** Never rejects: the outcome arrives through `issue`. */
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
  { type: 'initialize'; id: number } | { type: 'togglePressed' };

export class IssueDetailBloc extends Bloc<
  IssueDetailEvent,
  IssueDetailState,
  never,
  IssueDetailLocalization
> {
  constructor(
    repository: IssueDetailRepository,
    localization: LocalizationInput<IssueDetailLocalization>,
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
