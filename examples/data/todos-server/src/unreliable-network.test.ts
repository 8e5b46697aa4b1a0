import type { Todo, TodoList } from '@data/todos-api';
import { makeTodo, readList } from '@data/todos-api/test-support';
import { HttpTodosApi, type HttpTodosOptions } from '@data/todos-http';
import { HEARTBEAT_MS } from '@data/todos-http/protocol';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MemoryTodoStore } from './memory-todo-store';
import { createTodosServer, type TodosServer } from './todos-server';

// The HTTP client against the real handlers, with faults in between and a fake clock.

type Fault = 'none' | 'offline' | 'replyLost' | 'noAnswer' | 'busy';

const [a, b] = [makeTodo('a'), makeTodo('b')];
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
let server: TodosServer;

beforeEach(() => {
  vi.useFakeTimers();
  server = createTodosServer(new MemoryTodoStore([a, b]));
});

afterEach(() => vi.useRealTimers());

function connect(options: HttpTodosOptions = {}) {
  const client = {
    fault: 'none' as Fault,
    requests: [] as Request[],
    lists: [] as TodoList[],
    shown: () => client.lists.at(-1)?.data,
    /** Ends the event stream, as a dropped connection does. */
    drop: () => {},
  };
  async function fetch(url: string, init: RequestInit) {
    const request = new Request(`http://localhost${url}`, init);
    client.requests.push(request);
    if (client.fault === 'offline') throw new TypeError('Failed to fetch');
    if (client.fault === 'busy') return new Response('Busy', { status: 503 });
    if (client.fault === 'noAnswer') return new Promise<Response>(() => {});
    if (request.method === 'GET') {
      const dropped = new AbortController();
      client.drop = () => dropped.abort();
      return server.fetch(new Request(request.url, { signal: dropped.signal }));
    }
    const isLost = client.fault === 'replyLost';
    const response = await server.fetch(request);
    if (isLost) throw new TypeError('Failed to fetch');
    return response;
  }
  const api = new HttpTodosApi({ fetch, ...options });
  const subscription = api.todos.subscribe((list) => client.lists.push(list));
  return Object.assign(client, { api, subscription });
}

test('connects only when subscribed to, and starts from the list that it was given', () => {
  const fetch = vi.fn();
  new HttpTodosApi({ fetch });
  expect(fetch).not.toHaveBeenCalled();
  expect(connect({ initial: [a] }).lists).toEqual([{ data: [a], loading: true }]);
});

test.each(['offline', 'noAnswer', 'busy'] as const)(
  'shows a change at once and rolls back only that one: %s',
  async (fault) => {
    const [mine, theirs] = [connect(), connect()];
    await pass();
    mine.fault = fault;
    const result = mine.api.save({ ...a, completed: true }, a);
    await theirs.api.save({ ...a, title: 'Theirs' }, a);
    await pass();
    expect(mine.shown()).toEqual([{ ...a, title: 'Theirs', completed: true }, b]);

    await pass(25_000);
    expect(await result).toMatchObject({ failure: { type: 'outcomeUnknown' } });
    expect(mine.shown()).toEqual([{ ...a, title: 'Theirs' }, b]);
    const posts = mine.requests.filter(({ method }) => method === 'POST');
    expect(posts.map(({ signal }) => signal.aborted)).toEqual([true, true, true, true]);
  },
);

test('a retry after a lost reply does not undo what happened in between', async () => {
  const [mine, theirs] = [connect(), connect()];
  mine.fault = 'replyLost';
  const result = mine.api.save(makeTodo('c'));
  await pass();
  expect(theirs.shown()).toHaveLength(3);
  await theirs.api.delete('c');

  mine.fault = 'none';
  await pass(250);
  expect(await result).toEqual({ ok: true });
  expect([server.list(), mine.shown()]).toEqual([
    [a, b],
    [a, b],
  ]);
});

test('reports an outage, keeps the list, and catches up afterwards', async () => {
  const [mine, theirs] = [connect(), connect()];
  await pass();
  mine.fault = 'offline';
  mine.drop();
  await theirs.api.delete('a');
  await theirs.api.save(makeTodo('c'));
  await pass(60_000);
  expect(mine.lists.at(-1)).toMatchObject({
    data: [a, b],
    failure: { type: 'storageBlocked' },
  });

  mine.fault = 'none';
  await pass(2_000);
  expect(mine.lists.at(-1)).toEqual({ data: [b, makeTodo('c')], loading: false });
});

test('a write made while the stream is down never flickers', async () => {
  const mine = connect();
  await pass();
  mine.drop();
  await mine.api.delete('a');
  const from = mine.lists.length;
  await pass(1_000);
  expect(mine.requests).toHaveLength(3);
  for (const list of mine.lists.slice(from)) {
    expect(list).toEqual({ data: [b], loading: false });
  }
});

test('follows a server that restarts with an empty database', async () => {
  const mine = connect();
  await pass();
  mine.drop();
  await mine.api.save(makeTodo('c'));
  server = createTodosServer(new MemoryTodoStore());
  await pass(1_000);
  expect(mine.shown()).toEqual([]);
});

test('heartbeats keep a stream open, and one that goes silent is replaced', async () => {
  const healthy = connect();
  const snapshot = 'data: {"type":"snapshot","version":1,"revision":0,"todos":[]}\n\n';
  const start = (stream: ReadableStreamDefaultController) =>
    stream.enqueue(new TextEncoder().encode(snapshot));
  const fetch = vi.fn(async () => new Response(new ReadableStream({ start })));
  connect({ fetch });
  await pass(3 * HEARTBEAT_MS);
  expect([healthy.requests.length, fetch.mock.calls.length]).toEqual([1, 2]);
});

test('unsubscribing cancels the stream, and closing cancels a write', async () => {
  const mine = connect();
  await pass();
  mine.subscription.unsubscribe();
  await pass(1_000);
  mine.fault = 'noAnswer';
  const result = mine.api.delete('a');
  await pass();
  expect(mine.requests.map(({ signal }) => signal.aborted)).toEqual([true, false]);

  mine.api.close();
  expect(await result).toMatchObject({ ok: false });
  expect(await mine.api.delete('b')).toMatchObject({ ok: false });
  expect(mine.requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
  expect(await readList(mine.api)).toMatchObject({ data: [a, b] });
});

test.each([
  ['dataUnreadable', 'data: <html>\n\n'],
  ['dataUnreadable', 'data: {"type":"snapshot","version":1,"todos":7}\n\n'],
  ['dataNewer', 'data: {"type":"list","version":2}\n\n'],
  ['storageBlocked', '<html>Sign in to the Wi-Fi</html>'],
])('reports %s for the stream %j', async (type, body) => {
  const { api } = connect({ fetch: async () => new Response(body) });
  expect(await readList(api)).toMatchObject({ data: undefined, failure: { type } });
});

test.each([
  ['dataUnreadable', 200, '<html>'],
  ['dataUnreadable', 200, '{"revision":1,"results":[]}'],
  ['storageBlocked', 404, 'Not found'],
])('fails a write as %s, with no retry, for %i %s', async (type, status, body) => {
  const fetch = vi.fn(async () => new Response(body, { status }));
  const result = await new HttpTodosApi({ fetch }).delete('a');
  expect(result).toMatchObject({ failure: { type } });
  expect(fetch).toHaveBeenCalledOnce();
});

test('splits many or large changes to fit the limits, and refuses one past them', async () => {
  const { api, requests } = connect();
  const large = { description: '語'.repeat(5_000) };
  const todos = Array.from({ length: 1_700 }, (_, n) =>
    makeTodo(`${n}`, n < 100 ? large : {}),
  );
  const tooLong = api.save(makeTodo('long', { title: 'x'.repeat(501) }));
  const results = await Promise.all(todos.map((todo) => api.save(todo)));

  expect(await tooLong).toMatchObject({ failure: { type: 'storageFull' } });
  expect(results.every(({ ok }) => ok)).toBe(true);
  expect(server.list()).toHaveLength(1_702);
  expect(requests.length).toBeLessThan(6);
});

test('whatever goes wrong, every client ends with the list of the server', () => {
  const step = fc.record({
    client: fc.nat(1),
    fault: fc.constantFrom<Fault>('none', 'none', 'offline', 'replyLost', 'noAnswer'),
    action: fc.constantFrom('add', 'tick', 'rename', 'delete', 'drop'),
    wait: fc.constantFrom(0, 0, 300, 6_000),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
      server = createTodosServer(new MemoryTodoStore([a, b]));
      const clients = [connect(), connect()];
      await pass();
      for (const [n, { client, fault, action, wait }] of steps.entries()) {
        const { api, shown, drop } = Object.assign(clients[client]!, { fault });
        const todo: Todo = shown()?.[0] ?? a;
        if (action === 'add') void api.save(makeTodo(`new-${n}`));
        if (action === 'tick')
          void api.save({ ...todo, completed: !todo.completed }, todo);
        if (action === 'rename') void api.save({ ...todo, title: `${n}` }, todo);
        if (action === 'delete') void api.delete(todo.id);
        if (action === 'drop') drop();
        await pass(wait);
      }
      for (const client of clients) client.fault = 'none';
      await pass(30_000);
      for (const { lists, api } of clients) {
        expect(lists.at(-1)).toEqual({ data: server.list(), loading: false });
        api.close();
      }
      server.close();
    }),
    { seed: 1, numRuns: 40 },
  );
});
