import { viewContract } from '@de-comp/runtime/react';
import { IssueDetailBloc } from './issue-detail-bloc';

export const issueDetailContract = viewContract({ detail: IssueDetailBloc });
