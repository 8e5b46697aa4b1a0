import { mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Todo } from '@data/todos-api';
import { makeTodo } from '@data/todos-api/test-support';
import { HttpTodosApi } from '@data/todos-http';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from './test-support/server-process';

const folder = mkdtempSync(join(tmpdir(), 'todos-server-'));
afterAll(() => rmSync(folder, { recursive: true }));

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

test('listens on loopback, under its own names, and says that it has no sign-in', async () => {
  const TODOS_DB = join(folder, 'plain.db');
  const { origin, output, kill } = await startServer({ TODOS_DB });
  onTestFinished(kill);
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(output).toContain('There is no sign-in');

  const statusFor = (host: string) =>
    new Promise((resolve) =>
      get(`${origin}/api/todos`, { headers: { host } }, (reply) =>
        resolve(reply.resume().statusCode),
      ),
    );
  expect([await statusFor('localhost'), await statusFor('other.example')]).toEqual([
    200, 403,
  ]);

  const PORT = new URL(origin).port;
  await expect(startServer({ TODOS_DB, PORT })).rejects.toThrow(
    `Port ${PORT} is in use`,
  );
  await expect(startServer({ TODOS_DB, PORT: '80a' })).rejects.toThrow('PORT must be');
});
