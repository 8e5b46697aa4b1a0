import { viewContract } from '@de-comp/runtime/react';
import { NewIssueBloc } from './new-issue-bloc';

export const newIssueContract = viewContract({ form: NewIssueBloc });
