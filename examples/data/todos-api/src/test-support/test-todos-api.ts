import { describe, expect, test, vi } from 'vitest';
import type { TodoList, TodosApi } from '../todos-api';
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
      const lists: TodoList[] = [];
      const subscription = api.todos.subscribe((list) => lists.push(list));
      await Promise.all(['a', 'b', 'c'].map((id) => api.save(makeTodo(id))));
      await vi.waitFor(() => expect(lists.at(-1)?.data).toHaveLength(3));
      await api.delete('b');
      await vi.waitFor(() =>
        expect(lists.map(({ data }) => data?.length)).toEqual([0, 3, 2]),
      );
      subscription.unsubscribe();
    });

    test.each([
      '👩‍👩‍👧 🇯🇵',
      'اشترِ الحليب!',
      '<b>"bold"</b> &amp; \\n',
      'e\u0301 \u00e9',
      'half \ud83d',
    ])('keeps %j as typed', async (text) => {
      const api = create();
      const todo = makeTodo('a', { title: text, description: `${text}\n  ${text}` });
      await api.save(todo);
      expect((await readList(api)).data).toEqual([todo]);
    });
  });
}
