import { viewContract } from '@de-comp/runtime/react';
import { IssueListBloc } from './issue-list-bloc';

export const issueListContract = viewContract({ list: IssueListBloc });
