import { describe, expect, test, vi } from 'vitest';
import type { TodosApi } from '../todos-api';
import { makeTodo, readList } from './helpers';

/** What every implementation must do. `create` gives one that holds no todos. */
export function testTodosApi(create: () => TodosApi): void {
  describe('the TodosApi contract', () => {
    test('starts with an empty list', async () => {
      expect(await readList(create())).toEqual({ data: [], loading: false });
    });

    test('lists todos oldest first, and by id when equally old', async () => {
      const api = create();
      const todos = [
        makeTodo('z'),
        makeTodo('a', { createdAt: 1 }),
        makeTodo('b', { createdAt: 1 }),
      ];
      for (const todo of [...todos].reverse()) await api.save(todo);
      expect((await readList(api)).data).toEqual(todos);
    });

    test('replaces the todo with the same id, and no other', async () => {
      const api = create();
      await api.save(makeTodo('a'));
      await api.save(makeTodo('b'));
      const changed = makeTodo('a', { title: 'Changed', completed: true });
      expect(await api.save(changed)).toEqual({ ok: true });
      expect((await readList(api)).data).toEqual([changed, makeTodo('b')]);
    });

    test('deletes one todo, and does not mind if it is gone', async () => {
      const api = create();
      await api.save(makeTodo('a'));
      await api.save(makeTodo('b'));
      expect(await api.delete('a')).toEqual({ ok: true });
      expect(await api.delete('a')).toEqual({ ok: true });
      expect((await readList(api)).data).toEqual([makeTodo('b')]);
    });

    test('sends one new list for changes made together', async () => {
      const api = create();
      const lengths = new Set<number>();
      const subscription = api.todos.subscribe(
        ({ data }) => data && lengths.add(data.length),
      );
      await readList(api);
      await Promise.all(['a', 'b', 'c'].map((id) => api.save(makeTodo(id))));
      await vi.waitFor(() => expect(lengths).toContain(3), 10_000);
      await api.delete('b');
      await vi.waitFor(() => expect([...lengths]).toEqual([0, 3, 2]), 10_000);
      subscription.unsubscribe();
    });

    test('merges changes to different fields of one todo', async () => {
      const api = create();
      const base = makeTodo('a');
      await api.save(base);
      const changes = [{ description: 'Oat' }, { completed: true }, { title: 'Milk' }];
      for (const change of changes) {
        expect(await api.save({ ...base, ...change }, base)).toEqual({ ok: true });
      }
      expect((await readList(api)).data).toEqual([Object.assign({}, base, ...changes)]);
    });

    test.each(['title', 'description'])(
      'refuses a second, different %s made from the same version',
      async (field) => {
        const api = create();
        const base = makeTodo('a');
        const first = { ...base, [field]: 'First' };
        await api.save(base);
        await api.save(first, base);

        expect(await api.save(first, base)).toEqual({ ok: true });
        const second = { ...base, [field]: 'Second', completed: true };
        expect(await api.save(second, base)).toEqual({
          ok: false,
          failure: { type: 'conflict', current: first },
        });
        expect((await readList(api)).data).toEqual([first]);
      },
    );

    test('brings a deleted todo back for new text, but not for a tick', async () => {
      const api = create();
      const [a, b] = [makeTodo('a'), makeTodo('b')];
      await api.save({ ...a, completed: true }, a);
      await api.save({ ...b, title: 'Typed' }, b);
      expect((await readList(api)).data).toEqual([{ ...b, title: 'Typed' }]);
    });

    test('with a base of null, adds a todo but never replaces one', async () => {
      const api = create();
      const a = makeTodo('a');
      expect(await api.save(a, null)).toEqual({ ok: true });
      expect(await api.save({ ...a, title: 'Again' }, null)).toEqual({
        ok: false,
        failure: { type: 'conflict', current: a },
      });
      expect((await readList(api)).data).toEqual([a]);
    });

    test('refuses to delete text that is newer than the base', async () => {
      const api = create();
      const base = makeTodo('a');
      const renamed = { ...base, title: 'Renamed' };
      await api.save(renamed);
      expect(await api.delete('a', base)).toEqual({
        ok: false,
        failure: { type: 'conflict', current: renamed },
      });
      expect((await readList(api)).data).toEqual([renamed]);
      expect(await api.delete('a', { ...renamed, completed: true })).toEqual({
        ok: true,
      });
    });

    test('applies changes in the order in which they were made', async () => {
      const api = create();
      const [a, b] = [makeTodo('a'), makeTodo('b')];
      await Promise.all([
        api.save(a),
        api.save({ ...a, completed: true }, a),
        api.save(b),
        api.delete('b'),
      ]);
      expect((await readList(api)).data).toEqual([{ ...a, completed: true }]);
    });

    test.each([
      '👩‍👩‍👧 🇯🇵',
      'اشترِ الحليب!',
      '<b>"bold"</b> &amp; \\n',
      'e\u0301 \u00e9',
      'half \ud83d',
      "nul \0 '); DROP TABLE todos; --",
      'data: x\r\n\r\nevent: y\u2028',
    ])('keeps %j as typed', async (text) => {
      const api = create();
      const todo = makeTodo('a', { title: text, description: `${text}\n  ${text}` });
      await api.save(todo);
      expect((await readList(api)).data).toEqual([todo]);
    });
  });
}
