import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { Agent, request, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Todo } from '@data/todos-api';
import { makeTodo } from '@data/todos-api/test-support';
import { HttpTodosApi } from '@data/todos-http';
import { limits } from '@data/todos-http/protocol';
import { SqliteTodoStore } from '@data/todos-sqlite';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from './test-support/server-process';

const folder = mkdtempSync(join(tmpdir(), 'todos-server-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Unlike `fetch`, this can set the Host header and choose the connection. */
function statusOf(url: string, options: RequestOptions, body?: string) {
  return new Promise((resolve, reject) => {
    request(url, options, (reply) =>
      reply.resume().on('end', () => resolve(reply.statusCode)),
    )
      .on('error', reject)
      .end(body);
  });
}

test('a killed server loses no acknowledged write, and a retry doubles none', async () => {
  const env = { TODOS_DB: join(folder, 'killed.db') };
  let server = await startServer(env);
  onTestFinished(() => server.kill());
  const snapshot = async () => (await fetch(`${server.origin}/api/todos`)).json();

  // Each restart has a new port, so the clients look it up for every request.
  const clients = [0, 1, 2].map(
    () =>
      new HttpTodosApi({
        fetch: (url, init) => fetch(server.origin + url, init),
        retryDelaysMs: Array(1_000).fill(50),
      }),
  );
  onTestFinished(() => clients.forEach((client) => client.close()));
  let shown: readonly Todo[] | undefined;
  clients[0]!.todos.subscribe(({ data }) => (shown = data));

  const acknowledged: string[] = [];
  let isWriting = true;
  const writers = clients.map(async (client, number) => {
    for (let count = 0; isWriting; count++) {
      const id = `${number}-${count}`;
      if ((await client.save(makeTodo(id))).ok) acknowledged.push(id);
    }
  });

  for (let round = 0; round < 3; round++) {
    const target = acknowledged.length + 30;
    await vi.waitUntil(() => acknowledged.length >= target, {
      timeout: 30_000,
      interval: 5,
    });
    await server.kill();
    server = await startServer(env);
  }
  isWriting = false;
  await Promise.all(writers);

  // No client sends an acknowledged write again, so a lost one would be missing here.
  const { todos, revision } = await snapshot();
  expect(todos.map(({ id }: Todo) => id).sort()).toEqual(acknowledged.sort());
  expect(revision).toBe(acknowledged.length);
  await vi.waitFor(() => expect(shown).toEqual(todos), 30_000);
});

test('listens on loopback, under allowed names, and says that it has no sign-in', async () => {
  const TODOS_DB = join(folder, 'plain.db');
  const { origin, output, kill } = await startServer({
    TODOS_DB,
    ALLOWED_HOSTS: 'todos.example',
  });
  onTestFinished(() => kill());
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(output).toContain('There is no sign-in');

  const statusFor = (host: string) =>
    statusOf(`${origin}/api/todos`, { headers: { host } });
  expect(await statusFor('localhost')).toBe(200);
  expect(await statusFor('todos.example')).toBe(200);
  expect(await statusFor('other.example')).toBe(403);

  const PORT = new URL(origin).port;
  await expect(startServer({ TODOS_DB, PORT })).rejects.toThrow(
    `Port ${PORT} is in use`,
  );
  await expect(startServer({ TODOS_DB, PORT: '80a' })).rejects.toThrow('PORT must be');
});

test.each(['SIGINT', 'SIGTERM', 'SIGKILL'] as const)(
  'after %s with a stream open, a copy of the one file has every todo',
  async (signal) => {
    const TODOS_DB = join(folder, `${signal}.db`);
    const { origin, kill } = await startServer({ TODOS_DB });
    onTestFinished(() => kill());
    const client = new HttpTodosApi({ url: `${origin}/api/todos`, timeoutMs: 60_000 });
    onTestFinished(() => client.close());
    client.todos.subscribe();
    for (let n = 0; n < 20; n++) await client.save(makeTodo(`${n}`));
    await kill(signal);

    copyFileSync(TODOS_DB, `${TODOS_DB}.copy`);
    const copy = new SqliteTodoStore(`${TODOS_DB}.copy`);
    expect(copy.count()).toBe(20);
    copy.close();
  },
);

test('answers the next request after refusing a body that it did not read', async () => {
  const { origin, kill } = await startServer({ TODOS_DB: join(folder, 'large.db') });
  onTestFinished(() => kill());
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const body = 'x'.repeat(limits.requestBytes + 1);
  const headers = { 'Content-Type': 'application/json' };

  for (let round = 0; round < 3; round++) {
    const post = { agent, method: 'POST', headers };
    expect(await statusOf(`${origin}/api/todos/changes`, post, body)).toBe(413);
    expect(await statusOf(`${origin}/api/todos`, { agent })).toBe(200);
  }
});
