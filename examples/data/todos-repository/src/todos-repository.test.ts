import { MemoryTodosApi } from '@data/todos-api';
import { makeTodo, readList } from '@data/todos-api/test-support';
import { failure } from '@de-comp/runtime';
import { firstValueFrom } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { TodosRepository } from './todos-repository';

const [a, b, c] = [makeTodo('a'), makeTodo('b', { completed: true }), makeTodo('c')];

function setUp(todos = [a, b, c]) {
  const api = new MemoryTodosApi(todos);
  const list = async () => (await readList(api)).data ?? [];
  return { api, list, repository: new TodosRepository(api) };
}

test('counts active and completed todos', async () => {
  expect(await firstValueFrom(setUp().repository.counts)).toEqual({
    active: 2,
    completed: 1,
  });
});

test('keeps new todos in order, however quickly they come', async () => {
  const { repository, list } = setUp([]);
  const titles = Array.from({ length: 50 }, (_, index) => `Todo ${index}`);
  await Promise.all(
    titles.map((title) => repository.save({ id: title, title, description: '' })),
  );
  expect((await list()).map(({ title }) => title)).toEqual(titles);
});

test('an edit keeps what was changed elsewhere in the meantime', async () => {
  const { repository, api } = setUp();
  await api.save({ ...a, completed: true });
  await repository.save({ ...a, title: 'New', original: a });
  expect(await repository.find('a')).toEqual({ ...a, title: 'New', completed: true });
});

test('two editors that change different fields keep both changes', async () => {
  const { repository } = setUp();
  const opened = { ...a, original: { title: a.title, description: a.description } };
  await repository.save({ ...opened, description: 'Oat' });
  await repository.save({ ...opened, title: 'Milk' });
  expect(await repository.find('a')).toEqual({
    ...a,
    title: 'Milk',
    description: 'Oat',
  });
});

test('an edit brings a deleted todo back, and an undo then leaves it alone', async () => {
  const { repository, api, list } = setUp([a]);
  await repository.delete(['a']);
  await new TodosRepository(api).save({ ...a, title: 'Typed', original: a });
  expect(await repository.restore(['a'])).toEqual({ ok: true });
  expect(await list()).toMatchObject([{ id: 'a', title: 'Typed' }]);
});

test('completing writes only what differs, and brings no deleted todo back', async () => {
  const { repository, api } = setUp();
  const save = vi.spyOn(api, 'save');
  await repository.setCompleted(['a', 'b', 'gone'], true);
  expect(save.mock.calls).toEqual([[{ ...a, completed: true }, a]]);
});

test('restores deleted todos to their places', async () => {
  const { repository, list } = setUp();
  await repository.delete(['a', 'b']);
  expect(await list()).toEqual([c]);
  await repository.restore(['a', 'b']);
  expect(await list()).toEqual([a, b, c]);
});

test('a restore that partly fails can be repeated without undoing later changes', async () => {
  const { repository, api, list } = setUp();
  await repository.delete(['a', 'b']);
  const full = failure({ type: 'storageFull' });
  vi.spyOn(api, 'save').mockResolvedValueOnce(full);

  expect(await repository.restore(['a', 'b'])).toEqual(full);
  await repository.setCompleted(['b'], false);
  expect(await repository.restore(['a', 'b'])).toEqual({ ok: true });
  expect(await list()).toEqual([a, { ...b, completed: false }, c]);
});
