import { makeTodo } from '@data/todos-api/test-support';
import { HEARTBEAT_MS, limits } from '@data/todos-http/protocol';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MemoryTodoStore } from './memory-todo-store';
import { testTodosServer } from './test-support';
import { createTodosServer, type TodosServer } from './todos-server';

testTodosServer(() => new MemoryTodoStore());

let store: MemoryTodoStore;
let server: TodosServer;

beforeEach(() => {
  store = new MemoryTodoStore();
  server = createTodosServer(store);
});

afterEach(() => {
  server.close();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const request = (path: string, init?: RequestInit) =>
  server.fetch(new Request(`http://localhost/api/todos${path}`, init));

const post = (body: string, type = 'application/json') =>
  request('/changes', { method: 'POST', headers: { 'Content-Type': type }, body });

const saving = (changes: object, requestId = 'r') =>
  JSON.stringify({
    requestId,
    changes: [{ type: 'save', todo: { ...makeTodo('a'), ...changes } }],
  });

async function openStream() {
  const reader = (await request('/events')).body!.getReader();
  const next = async () => new TextDecoder().decode((await reader.read()).value);
  const nextEvent = async () => JSON.parse((await next()).slice('data: '.length));
  return { reader, next, nextEvent };
}

const tooMany = Array(limits.changesPerRequest + 1).fill({ type: 'delete', id: 'a' });

test.each([
  ['no JSON', '{', 400, 'not valid JSON'],
  ['null', 'null', 400, 'Expected Object'],
  ['no request id', '{"changes":[]}', 400, 'requestId'],
  ['a blank title', saving({ title: ' ' }), 400, 'title: A title cannot be blank'],
  ['a long title', saving({ title: 'x'.repeat(501) }), 400, 'title: Use at most 500'],
  ['long notes', saving({ description: 'x'.repeat(5001) }), 400, 'at most 5000'],
  ['a wrong type', saving({ completed: 'yes' }), 400, 'changes.0.todo.completed'],
  ['a bad id', saving({ id: 'a b' }), 400, 'id: Use 1 to 64'],
  [
    'too many changes',
    JSON.stringify({ requestId: 'r', changes: tooMany }),
    400,
    '1000',
  ],
  ['a huge body', 'x'.repeat(limits.requestBytes + 1), 413, '1000000 bytes'],
])('refuses %s, names the cause and stores nothing', async (_, body, status, cause) => {
  const response = await post(body);
  expect(response.status).toBe(status);
  expect((await response.json()).error).toContain(cause);
  expect(store.revision()).toBe(0);
});

test('refuses a body that a plain form could send', async () => {
  expect((await post(saving({}), 'text/plain')).status).toBe(415);
  expect((await post(saving({}), 'application/json; charset=utf-8')).status).toBe(200);
});

test('lists the todos, and names a route that does not exist', async () => {
  await post(saving({}));
  expect(await (await request('')).json()).toMatchObject({
    version: 1,
    revision: 1,
    todos: [makeTodo('a')],
  });
  expect(await (await request('/nope')).json()).toEqual({
    error: 'There is no GET /api/todos/nope.',
  });
});

test('does not acknowledge a write that the store failed to keep', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(store, 'commit').mockImplementationOnce(() => {
    throw new Error('disk full');
  });
  expect((await post(saving({}))).status).toBe(500);
  expect((await post(saving({}))).status).toBe(200);
  expect(server.list()).toEqual([makeTodo('a')]);
});

test('a stream sends a snapshot, then updates, and a heartbeat while idle', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { next, nextEvent } = await openStream();
  expect(await nextEvent()).toMatchObject({ type: 'snapshot', todos: [] });
  await post(saving({}));
  expect(await nextEvent()).toMatchObject({ revision: 1, saved: [makeTodo('a')] });
  await vi.advanceTimersByTimeAsync(2 * HEARTBEAT_MS);
  expect(await next()).toBe(': heartbeat\n\n');
});

test('a client that reads slowly is sent a snapshot, not a backlog', async () => {
  const { nextEvent } = await openStream();
  for (let n = 1; n <= 200; n++) await post(saving({ title: `${n}` }, `r${n}`));
  const events = [await nextEvent()];
  while (events.at(-1).revision < 200) events.push(await nextEvent());
  expect(events.length).toBeLessThan(10);
  expect(events.at(-1)).toMatchObject({ type: 'snapshot', todos: [{ title: '200' }] });
});

test('limits the open streams, and frees the place of one that ends', async () => {
  await request('/events', { method: 'HEAD' });
  const responses = [];
  for (let n = 0; n < limits.eventStreams; n++)
    responses.push(await request('/events'));
  expect(responses.at(-1)?.status).toBe(200);
  expect((await request('/events')).status).toBe(503);
  await responses[0]?.body?.cancel();
  await vi.waitFor(
    async () => expect((await request('/events')).ok).toBe(true),
    10_000,
  );
});

test('tells a proxy neither to buffer nor to compress a stream', async () => {
  const { headers } = await request('/events');
  expect(headers.get('X-Accel-Buffering')).toBe('no');
  expect(headers.get('Cache-Control')).toContain('no-transform');
});

test('a stopping server ends its streams and their sockets, and still saves', async () => {
  const open = await request('/events');
  server.endStreams();
  await open.text();
  const late = await request('/events');

  expect(late.status).toBe(503);
  for (const { headers } of [open, late])
    expect(headers.get('Connection')).toBe('close');
  expect((await post(saving({}))).status).toBe(200);
});
