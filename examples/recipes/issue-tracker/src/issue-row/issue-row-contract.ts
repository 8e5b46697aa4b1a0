import { viewContract } from '@de-comp/runtime/react';
import { IssueRowBloc } from './issue-row-bloc';

export const issueRowContract = viewContract({ row: IssueRowBloc });
