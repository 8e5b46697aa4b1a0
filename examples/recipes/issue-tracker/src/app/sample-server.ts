import type { Issue, IssueServer } from './issue-store';

const samples: Issue[] = [
  {
    id: 14,
    title: 'Route disappears when the map is zoomed out',
    description: 'Plan any route, then zoom out twice. The line is gone until you pan.',
    area: 'Map',
    isClosed: false,
  },
  {
    id: 13,
    title: 'Show the climb for each stage',
    description: 'The total climb is shown, but not where on the walk it comes.',
    area: 'Routes',
    isClosed: false,
  },
  {
    id: 12,
    title: 'Saved maps are lost after an update',
    description: 'Maps that were saved for offline use have to be downloaded again.',
    area: 'Offline',
    isClosed: false,
  },
  {
    id: 11,
    title: 'Distances ignore the choice of miles',
    description: 'The summary stays in kilometres whatever the setting says.',
    area: 'Settings',
    isClosed: true,
  },
  {
    id: 10,
    title: 'Contour lines are too faint in sunlight',
    description: 'Outdoors they cannot be told from the paths.',
    area: 'Map',
    isClosed: true,
  },
];

/** A made-up server that keeps its issues in memory. */
export function sampleServer(delay = 500): IssueServer {
  const issues = new Map(samples.map((issue) => [issue.id, issue]));
  const willFail = new Set([12]);
  const wait = (): Promise<void> =>
    new Promise((resolve) => setTimeout(resolve, delay));
  const save = (issue: Issue): Issue => {
    issues.set(issue.id, issue);
    return issue;
  };

  return {
    async list() {
      await wait();
      return [...issues.values()].sort((a, b) => b.id - a.id);
    },
    async create(draft) {
      await wait();
      const id = Math.max(...issues.keys()) + 1;
      return save({ ...draft, id, area: 'Inbox', isClosed: false });
    },
    async setClosed(id, isClosed) {
      await wait();
      if (willFail.delete(id)) throw new Error('No connection');
      return save({ ...issues.get(id)!, isClosed });
    },
  };
}
