import { exploreBloc, type Control } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { detailText, listText, newIssueText, rowText } from './app/english';
import { IssueStore, type Issue } from './app/issue-store';
import { IssueDetailBloc } from './issue-detail/issue-detail-bloc';
import { IssueListBloc } from './issue-list/issue-list-bloc';
import { IssueRowBloc } from './issue-row/issue-row-bloc';
import { NewIssueBloc } from './new-issue/new-issue-bloc';

const draft = { title: 'Slow start', description: 'It takes ten seconds.' };
const first: Issue = { ...draft, id: 1, area: 'App', isClosed: false };
const offline = () => Promise.reject(new Error('offline'));

let saved: Issue[];
let store: IssueStore;

/** A loaded store. Each later request is held on its way to the server, and again on its way back. */
function buildStore(control: Control): IssueStore {
  const pass: (name: string) => Promise<void> = async () => {};
  const network = control({ request: pass, reply: pass });
  let isFirstLoad = true;
  async function call<Value>(name: string, work: () => Value): Promise<Value> {
    if (isFirstLoad) {
      isFirstLoad = false;
      return work();
    }
    await network.request(name);
    const value = work();
    await network.reply(name);
    return value;
  }
  saved = [first];
  store = new IssueStore({
    list: () => call('list', () => saved),
    create: () =>
      call(
        'create',
        () => (saved = [{ ...first, id: saved.length + 1 }, ...saved])[0]!,
      ),
    setClosed: (id, isClosed) =>
      call('setClosed', () => {
        saved = saved.map((issue) =>
          issue.id === id ? { ...issue, isClosed } : issue,
        );
        return { ...first, id, isClosed };
      }),
  });
  void store.load();
  return store;
}

test.each([
  ['closing an issue', () => store.setClosed(1, true)],
  ['creating an issue', () => store.create(draft)],
])('a reload that overlaps %s ends with what the server has', async (_, write) => {
  await exploreBloc({
    build: (control) => new IssueListBloc(buildStore(control), listText),
    steps: [write, (bloc) => bloc.add({ type: 'initialize' })],
    verify({ state }) {
      expect(state.ids.all).toEqual(saved.map(({ id }) => id));
      expect(state.ids.closed).toHaveLength(
        saved.filter(({ isClosed }) => isClosed).length,
      );
    },
  });
});

test('a row shows the saved issue or a failure, in every order', () =>
  exploreBloc({
    build: (control) => new IssueRowBloc(buildStore(control), rowText),
    steps: [
      (bloc) => bloc.add({ type: 'initialize', id: 1 }),
      (bloc) => bloc.add({ type: 'togglePressed' }),
      (bloc) => bloc.add({ type: 'togglePressed' }),
    ],
    failWith: offline,
    verify: ({ state }) =>
      state.status === 'failed' ||
      expect(state).toEqual({ status: 'idle', issue: saved[0] }),
  }));

test('the details show the saved issue or a failure, in every order', () =>
  exploreBloc({
    build: (control) => new IssueDetailBloc(buildStore(control), detailText),
    steps: [
      (bloc) => bloc.add({ type: 'initialize', id: 1 }),
      (bloc) => bloc.add({ type: 'togglePressed' }),
      (bloc) => bloc.add({ type: 'togglePressed' }),
    ],
    failWith: offline,
    verify: ({ state }) =>
      state.status === 'failed' ||
      expect(state).toEqual({ status: 'idle', issue: saved[0] }),
  }));

test('a double click creates one issue at most, in every order', () =>
  exploreBloc({
    build: (control) =>
      new NewIssueBloc(control({ create: async () => 2 }), newIssueText),
    steps: [
      (bloc) => bloc.add({ type: 'fieldChanged', name: 'title', value: 'Slow' }),
      (bloc) => bloc.add({ type: 'fieldChanged', name: 'description', value: 'Very' }),
      (bloc) => bloc.add({ type: 'submitted' }),
      (bloc) => bloc.add({ type: 'submitted' }),
    ],
    failWith: offline,
    verify({ state }, { actions }) {
      expect(actions.length).toBeLessThanOrEqual(1);
      expect(state.status).toBe(actions.length ? 'done' : 'failed');
    },
  }));
