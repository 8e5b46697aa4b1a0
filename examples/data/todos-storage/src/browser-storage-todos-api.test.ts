// @vitest-environment jsdom
import type { TodoList } from '@data/todos-api';
import {
  damaged,
  makeTodo,
  readList,
  testTodosApi,
} from '@data/todos-api/test-support';
import fc from 'fast-check';
import { firstValueFrom } from 'rxjs';
import { afterEach, expect, test, vi } from 'vitest';
import { BrowserStorageTodosApi } from './browser-storage-todos-api';
import version1 from './fixtures/version-1.json';
import { formatEntry } from './stored-format';

const create = () => new BrowserStorageTodosApi('todos');

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

testTodosApi(create);

test('opens version 1, and still writes it', async () => {
  for (const [key, text] of Object.entries(version1)) localStorage.setItem(key, text);
  const { data = [], failure } = await readList(create());
  expect(failure).toBeUndefined();
  expect(data).toMatchObject([
    {
      title: 'Water the tomatoes 🍅',
      description: 'Before it\ngets hot.',
      completed: false,
    },
    { title: 'اشترِ الحليب', description: '', completed: true },
  ]);

  localStorage.clear();
  for (const todo of data) await create().save(todo);
  expect({ ...localStorage }).toEqual(version1);
});

test('ignores keys under other names', async () => {
  await new BrowserStorageTodosApi('todos-staging').save(makeTodo('a'));
  localStorage.setItem('todos', 'not ours');
  expect(await readList(create())).toEqual({ data: [], loading: false });
});

test('a tab that has not yet seen another’s changes undoes none of them', async () => {
  await create().save(makeTodo('a'));
  await create().save(makeTodo('b'));
  const stale: Record<string, string> = { ...localStorage };
  await create().save(makeTodo('a', { completed: true }));
  await create().delete('b');
  await create().save(makeTodo('c'));

  vi.spyOn(Storage.prototype, 'getItem').mockImplementation(
    (key) => stale[key] ?? null,
  );
  await create().save(makeTodo('d'));
  vi.restoreAllMocks();

  expect((await readList(create())).data).toEqual([
    makeTodo('a', { completed: true }),
    makeTodo('c'),
    makeTodo('d'),
  ]);
});

test('follows what another tab writes and clears', async () => {
  let list: TodoList | undefined;
  const subscription = create().todos.subscribe((next) => (list = next));

  localStorage.setItem('todos:a', formatEntry(makeTodo('a')));
  window.dispatchEvent(new StorageEvent('storage', { key: 'todos:a' }));
  await vi.waitFor(() => expect(list?.data).toEqual([makeTodo('a')]), 10_000);

  localStorage.clear();
  window.dispatchEvent(new StorageEvent('storage', { key: null }));
  await vi.waitFor(() => expect(list?.data).toEqual([]), 10_000);
  subscription.unsubscribe();
});

test.each([
  ['dataUnreadable', '{"version":1,"todo":{"id":"a","ti'],
  ['dataUnreadable', formatEntry(makeTodo('another id'))],
  ['dataUnreadable', JSON.stringify({ version: 0, todo: makeTodo('a') })],
  ['dataNewer', JSON.stringify({ version: 2, todo: makeTodo('a') })],
])('reports %s and never touches %s', async (type, text) => {
  localStorage.setItem('todos:a', text);
  const api = create();
  await api.save(makeTodo('b'));

  expect(await readList(api)).toEqual({
    data: [makeTodo('b')],
    loading: false,
    failure: { type },
  });
  expect(await api.save(makeTodo('a'))).toEqual({ ok: false, failure: { type } });
  expect(await api.delete('a')).toEqual({ ok: false, failure: { type } });
  expect(localStorage.getItem('todos:a')).toBe(text);
});

test('a damaged entry is read whole or reported and kept, and costs no other todo', () =>
  fc.assert(
    fc.asyncProperty(damaged(formatEntry(makeTodo('a'))), async (text) => {
      localStorage.setItem('todos:a', text);
      const api = create();
      await api.save(makeTodo('b'));
      const { data = [], failure } = await readList(api);

      expect(data).toContainEqual(makeTodo('b'));
      if (failure) {
        expect(data).toHaveLength(1);
        await api.save(makeTodo('a'));
        expect(localStorage.getItem('todos:a')).toBe(text);
      } else {
        expect(data.find(({ id }) => id === 'a')).toEqual({
          id: 'a',
          title: expect.any(String),
          description: expect.any(String),
          completed: expect.any(Boolean),
          createdAt: expect.any(Number),
        });
      }
    }),
    { seed: 1, numRuns: 300 },
  ));

test('a full storage refuses a change and keeps the todo as it was', async () => {
  const api = create();
  await api.save(makeTodo('a'));
  const result = await api.save(makeTodo('a', { description: 'x'.repeat(6_000_000) }));
  expect(result).toEqual({ ok: false, failure: { type: 'storageFull' } });
  expect((await readList(api)).data).toEqual([makeTodo('a')]);
});

test('a blocked storage is a failure, not an exception', async () => {
  vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
    throw new DOMException('Access is denied.', 'SecurityError');
  });
  const api = create();
  const failure = { type: 'storageBlocked' };
  expect(await readList(api)).toEqual({ data: [], loading: false, failure });
  expect(await api.save(makeTodo('a'))).toEqual({ ok: false, failure });
  expect(await api.delete('a')).toEqual({ ok: false, failure });
});

test('a change to one todo reads only that one from storage', async () => {
  const api = create();
  for (let n = 0; n < 50; n++) await api.save(makeTodo(`${n}`));
  const subscription = api.todos.subscribe();
  const getItem = vi.spyOn(Storage.prototype, 'getItem');

  await api.save(makeTodo('7', { completed: true }));
  await api.delete('8');
  expect((await readList(api)).data).toHaveLength(49);
  expect(new Set(getItem.mock.calls.flat())).toEqual(new Set(['todos:7', 'todos:8']));
  subscription.unsubscribe();
});

test('reads again after a time in which it got no events', async () => {
  const api = create();
  const rename = (title: string) => create().save(makeTodo('a', { title }));
  await rename('First');
  await readList(api);
  await rename('With no subscriber');
  const subscription = api.todos.subscribe();
  expect((await readList(api)).data).toMatchObject([{ title: 'With no subscriber' }]);

  await rename('In the back/forward cache');
  window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
  expect((await readList(api)).data).toMatchObject([
    { title: 'In the back/forward cache' },
  ]);
  subscription.unsubscribe();
});

test('lists unreadable entries as stored, and discards only those that were listed', async () => {
  const api = create();
  await api.save(makeTodo('fine'));
  localStorage.setItem('todos:a', '{"cut');
  localStorage.setItem('todos:b', '');
  const entries = await firstValueFrom(api.unreadable.entries);
  expect(entries).toEqual([
    { key: 'todos:a', text: '{"cut' },
    { key: 'todos:b', text: '' },
  ]);

  localStorage.setItem('todos:a', formatEntry(makeTodo('a')));
  await api.unreadable.discard(entries);
  expect(await readList(api)).toEqual({
    data: [makeTodo('a'), makeTodo('fine')],
    loading: false,
  });
});
