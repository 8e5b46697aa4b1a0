// @vitest-environment jsdom
import {
  damaged,
  makeTodo,
  readList,
  testTodosApi,
} from '@data/todos-api/test-support';
import fc from 'fast-check';
import { firstValueFrom } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';
import version1 from './fixtures/version-1.json';
import { SingleKeyTodosApi } from './single-key-todos-api';

const create = () => new SingleKeyTodosApi('list');

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

testTodosApi(create);

test('opens version 1, and still writes it', async () => {
  localStorage.setItem('list', JSON.stringify(version1));
  expect(await readList(create())).toEqual({ data: version1.todos, loading: false });
  await create().delete('none');
  expect(JSON.parse(localStorage.getItem('list')!)).toEqual({
    ...version1,
    writes: [...version1.writes, expect.any(String)],
  });
});

test('changes made together share one write', async () => {
  const setItem = vi.spyOn(Storage.prototype, 'setItem');
  const api = create();
  await Promise.all([
    api.save(makeTodo('a')),
    api.save(makeTodo('b')),
    api.delete('a'),
  ]);
  expect(setItem).toHaveBeenCalledOnce();
  expect((await readList(api)).data).toEqual([makeTodo('b')]);
});

test('repeats a write that another tab overwrote, but none that it saw', async () => {
  const [mine, theirs] = [create(), create()];
  let ids: string[] | undefined;
  const subscription = mine.todos.subscribe(
    ({ data }) => (ids = data?.map(({ id }) => id)),
  );
  await mine.save(makeTodo('seen'));
  const stale = localStorage.getItem('list')!;
  await mine.save(makeTodo('unseen'));

  localStorage.setItem('list', stale);
  await Promise.all([theirs.delete('seen'), theirs.save(makeTodo('theirs'))]);
  window.dispatchEvent(new StorageEvent('storage', { key: 'list' }));

  await vi.waitFor(() => expect(ids).toEqual(['theirs', 'unseen']), 10_000);
  subscription.unsubscribe();
});

test('reads again when the page comes back from the back/forward cache', async () => {
  let ids: string[] | undefined;
  const subscription = create().todos.subscribe(
    ({ data }) => (ids = data?.map(({ id }) => id)),
  );
  await create().save(makeTodo('added meanwhile'));
  window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));

  await vi.waitFor(() => expect(ids).toEqual(['added meanwhile']), 10_000);
  subscription.unsubscribe();
});

test('a long run of its own writes brings no old one back', async () => {
  const api = create();
  await api.save(makeTodo('a'));
  await api.delete('a');
  for (let count = 0; count < 250; count++) {
    await api.save(makeTodo('b', { title: `${count}` }));
    expect((await readList(api)).data).toEqual([makeTodo('b', { title: `${count}` })]);
  }
});

test('each list that it cannot read is reported, and copied aside before a write', async () => {
  const newer = JSON.stringify({ ...version1, version: 2 });
  const doubled = JSON.stringify({ version: 1, todos: [makeTodo('a'), makeTodo('a')] });
  for (const [text, type] of [
    [newer, 'dataNewer'],
    [doubled, 'dataUnreadable'],
  ] as const) {
    localStorage.setItem('list', text);
    expect((await readList(create())).failure).toEqual({ type });
    await create().save(makeTodo('new'));
  }
  expect({ ...localStorage }).toMatchObject({
    'list.kept-1': newer,
    'list.kept-2': doubled,
  });
});

test('offers an unreadable list and its earlier copies for export, and discards them', async () => {
  const api = create();
  localStorage.setItem('list', 'first');
  await api.save(makeTodo('a'));
  localStorage.setItem('list', 'second');
  const entries = await firstValueFrom(api.unreadable.entries);
  expect(entries).toEqual([
    { key: 'list', text: 'second' },
    { key: 'list.kept-1', text: 'first' },
  ]);
  await api.unreadable.discard(entries);
  expect(localStorage).toHaveLength(0);
});

test('with no room for the copy, it writes nothing', async () => {
  const text = 'x'.repeat(3_000_000);
  localStorage.setItem('list', text);
  expect(await create().save(makeTodo('a'))).toEqual({
    ok: false,
    failure: { type: 'storageFull' },
  });
  expect(localStorage.getItem('list') === text).toBe(true);
});

test('after a write, a damaged list has either kept its todos or been copied aside', () =>
  fc.assert(
    fc.asyncProperty(damaged(JSON.stringify(version1)), async (text) => {
      localStorage.clear();
      localStorage.setItem('list', text);
      const { data = [], failure } = await readList(create());
      await create().save(makeTodo('new'));

      expect(localStorage.getItem('list.kept-1')).toBe(failure ? text : null);
      const after = await readList(create());
      expect(after.data).toHaveLength(failure ? 1 : JSON.parse(text).todos.length + 1);
      expect(after.data).toEqual(expect.arrayContaining([...data, makeTodo('new')]));
    }),
    { seed: 1, numRuns: 300 },
  ));
