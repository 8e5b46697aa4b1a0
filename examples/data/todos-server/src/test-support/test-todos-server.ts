import { makeTodo, testTodosApi } from '@data/todos-api/test-support';
import { HttpTodosApi } from '@data/todos-http';
import { limits } from '@data/todos-http/protocol';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { TodoStore } from '../todo-store';
import { createTodosServer } from '../todos-server';

const url = 'http://localhost/api/todos';

/** What the server must do over every store. `createStore` gives an empty one. */
export function testTodosServer(createStore: () => TodoStore): void {
  function start() {
    const server = createTodosServer(createStore());
    onTestFinished(() => server.close());
    async function post(requestId: string, changes: unknown[]) {
      const response = await server.fetch(
        new Request(`${url}/changes`, {
          method: 'POST',
          headers: { 'Content-Type': 'application/json' },
          body: JSON.stringify({ requestId, changes }),
        }),
      );
      return response.json();
    }
    return { server, post };
  }

  testTodosApi(() => {
    const { server } = start();
    const api = new HttpTodosApi({
      url,
      timeoutMs: 60_000,
      fetch: (address, init) => server.fetch(new Request(address, init)),
    });
    onTestFinished(() => api.close());
    return api;
  });

  describe('the server', () => {
    test('answers a retry as before, and does not apply it again', async () => {
      const { server, post } = start();
      const save = [{ type: 'save', todo: makeTodo('a') }];
      const first = await post('one', save);
      await post('two', [{ type: 'delete', id: 'a' }]);

      expect(first).toEqual({ revision: 1, results: [{ type: 'done' }] });
      expect(await post('one', save)).toEqual(first);
      expect(server.list()).toEqual([]);
    });

    test('refuses a request id that was used for other changes', async () => {
      const { server, post } = start();
      await post('one', [{ type: 'save', todo: makeTodo('a') }]);
      const other = [{ type: 'save', todo: makeTodo('a', { title: 'Other' }) }];

      expect((await post('one', other)).error).toContain('used for other changes');
      expect(server.list()).toEqual([makeTodo('a')]);
    });

    test('refuses only the todos that the list has no room for', async () => {
      const store = createStore();
      const server = createTodosServer(store);
      onTestFinished(() => server.close());
      const saved = Array.from({ length: limits.todos - 1 }, (_, n) =>
        makeTodo(`${n}`),
      );
      const reply = { revision: 1, results: [] };
      store.transaction(() =>
        store.commit({ saved, deleted: [], requestId: 'r', reply }),
      );
      const api = new HttpTodosApi({
        url,
        timeoutMs: 60_000,
        fetch: (address, init) => server.fetch(new Request(address, init)),
      });

      const results = await Promise.all([
        api.save(makeTodo('last')),
        api.save(makeTodo('too-many')),
        api.save(makeTodo('0', { completed: true })),
        api.delete('1'),
        api.save(makeTodo('fits-again')),
      ]);
      expect(results.map(({ ok }) => ok)).toEqual([true, false, true, true, true]);
      expect(results[1]).toMatchObject({ failure: { type: 'storageFull' } });
      expect(store.count()).toBe(limits.todos);
    });
  });
}
