import type { IssueDetailRepository } from '../../../examples/recipes/issue-tracker/src/issue-detail/issue-detail-bloc';
import type { IssueListRepository } from '../../../examples/recipes/issue-tracker/src/issue-list/issue-list-bloc';
import type { IssueRowRepository } from '../../../examples/recipes/issue-tracker/src/issue-row/issue-row-bloc';
import type { NewIssueRepository } from '../../../examples/recipes/issue-tracker/src/new-issue/new-issue-bloc';
import { IssueStore } from '../../../examples/recipes/issue-tracker/src/app/issue-store';
import { sampleServer } from '../../../examples/recipes/issue-tracker/src/app/sample-server';

// Made-up data, kept in memory. Give the store your own server in its place.
const store = new IssueStore(sampleServer());

export const listRepository: IssueListRepository = {
  load: () => store.load(),
  issues: () => store.issues(),
};

export const rowRepository: IssueRowRepository = {
  issue: (id) => store.issue(id),
  setClosed: (id, isClosed) => store.setClosed(id, isClosed),
};

export const detailRepository: IssueDetailRepository = {
  issue: (id) => store.issue(id),
  setClosed: (id, isClosed) => store.setClosed(id, isClosed),
};

export const formRepository: NewIssueRepository = {
  create: (draft) => store.create(draft),
};
