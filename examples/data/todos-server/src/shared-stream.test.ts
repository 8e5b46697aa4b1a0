import { EventEmitter } from 'node:events';
import type { TodoList } from '@data/todos-api';
import { makeTodo } from '@data/todos-api/test-support';
import { HttpTodosApi } from '@data/todos-http';
import { HEARTBEAT_MS } from '@data/todos-http/protocol';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MemoryTodoStore } from './memory-todo-store';
import { createTodosServer, type TodosServer } from './todos-server';

// Several HTTP clients as the tabs of one browser, against the real handlers. This runs
// only in Node, since a browser's own `window` and `document` cannot be replaced.

const pass = (ms: number) => vi.advanceTimersByTimeAsync(ms);
let server: TodosServer;
let streams: AbortSignal[];
let page: EventEmitter;
let channels: Set<FakeChannel>;

/** The real one does not follow a fake clock. */
class FakeChannel {
  onmessage?: (event: { data: unknown }) => void;

  constructor() {
    channels.add(this);
  }

  postMessage(data: unknown) {
    if (!channels.has(this)) return;
    for (const other of channels) {
      if (other === this) continue;
      setTimeout(() => channels.has(other) && other.onmessage?.({ data }), 5);
    }
  }

  close() {
    channels.delete(this);
  }
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('BroadcastChannel', FakeChannel);
  page = new EventEmitter();
  vi.stubGlobal('window', page);
  vi.stubGlobal('document', page);
  server = createTodosServer(new MemoryTodoStore());
  streams = [];
  channels = new Set();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const openStreams = () => streams.filter(({ aborted }) => !aborted).length;

async function openTab() {
  const api = new HttpTodosApi({
    url: 'http://localhost/api/todos',
    shareStream: true,
    fetch(url, init) {
      if (url.endsWith('/events')) streams.push(init.signal!);
      return server.fetch(new Request(url, init));
    },
  });
  const lists: TodoList[] = [];
  api.todos.subscribe((list) => lists.push(list));
  await pass(10);
  return { api, lists };
}

const openTabs = async () =>
  [await openTab(), await openTab(), await openTab()] as const;

async function expectInStep(...tabs: Awaited<ReturnType<typeof openTab>>[]) {
  const todo = makeTodo(`todo-${server.list().length}`);
  await tabs[0]!.api.save(todo);
  await pass(10);
  for (const { lists } of tabs) {
    expect(lists.at(-1)).toEqual({ data: server.list(), loading: false });
    expect(lists.filter(({ failure }) => failure)).toEqual([]);
  }
}

test('tabs share one stream, which stays open while it is idle', async () => {
  const tabs = await openTabs();
  await pass(5 * HEARTBEAT_MS);
  await expectInStep(...tabs);
  expect([streams.length, openStreams()]).toEqual([3, 1]);
});

test('another tab takes over when the one with the stream closes', async () => {
  const [first, second, last] = await openTabs();
  last.api.close();
  await first.api.save(makeTodo('meanwhile'));
  await pass(500);
  await expectInStep(first, second);
  expect(openStreams()).toBe(1);
});

test('another tab takes over when the one with the stream goes silent', async () => {
  const [first, second, last] = await openTabs();
  [...channels].at(-1)!.close();
  last.api.close();
  await pass(2 * HEARTBEAT_MS + 500);
  await expectInStep(first, second);
  expect(openStreams()).toBe(1);
});

test('a tab that comes to the front opens its own stream', async () => {
  const tabs = [await openTab(), await openTab()];
  page.emit('visibilitychange');
  await pass(500);
  await expectInStep(...tabs);
  expect(streams.map(({ aborted }) => aborted)).toEqual([true, true, false]);
});

test('every tab reports an outage, and then follows a new database', async () => {
  const tabs = await openTabs();
  await expectInStep(...tabs);
  server.endStreams();
  await pass(5_000);
  for (const { lists } of tabs) expect(lists.at(-1)?.failure).toBeDefined();

  server = createTodosServer(new MemoryTodoStore());
  await pass(5_000);
  for (const { lists } of tabs)
    expect(lists.at(-1)).toEqual({ data: [], loading: false });
  expect(openStreams()).toBe(1);
});

test('a tab whose clock is behind joins the stream that is open', async () => {
  const first = await openTab();
  vi.setSystemTime(Date.now() - 60_000);
  const second = await openTab();
  await pass(10);
  expect(openStreams()).toBe(1);
  await expectInStep(first, second);
});

test('without BroadcastChannel, each tab keeps its own stream', async () => {
  vi.stubGlobal('BroadcastChannel', undefined);
  await expectInStep(...(await openTabs()));
  expect(openStreams()).toBe(3);
});
