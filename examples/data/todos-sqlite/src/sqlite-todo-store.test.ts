import {
  copyFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { makeTodo } from '@data/todos-api/test-support';
import { createTodosServer, type TodosServer } from '@data/todos-server';
import { testTodosServer } from '@data/todos-server/test-support';
import Database from 'libsql';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { SqliteTodoStore } from './sqlite-todo-store';

const folder = mkdtempSync(join(tmpdir(), 'todos-sqlite-'));
let files = 0;
const newPath = () => join(folder, `${files++}.db`);

afterAll(() => rmSync(folder, { recursive: true }));

function databaseFrom(sql: string) {
  const path = newPath();
  const database = new Database(path);
  database.exec(sql);
  database.close();
  return path;
}

function serve(path: string) {
  const server = createTodosServer(new SqliteTodoStore(path));
  onTestFinished(() => server.close());
  return server;
}

function save(server: TodosServer, requestId: string, todo = makeTodo(requestId)) {
  return server.fetch(
    new Request('http://localhost/api/todos/changes', {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ requestId, changes: [{ type: 'save', todo }] }),
    }),
  );
}

/** The todos in a copy of the main file alone. */
function listOfCopy(path: string) {
  const copy = newPath();
  copyFileSync(path, copy);
  return serve(copy).list();
}

testTodosServer(() => new SqliteTodoStore(newPath()));

test('opens version 1', () => {
  const sql = readFileSync(join(import.meta.dirname, 'fixtures/version-1.sql'), 'utf8');
  const store = new SqliteTodoStore(databaseFrom(sql));
  expect(store.list()).toEqual([makeTodo('a', { title: 'Water the tomatoes 🍅' })]);
  expect(store.revision()).toBe(7);
  expect(store.findReply('r')).toEqual({ revision: 7, results: [{ type: 'done' }] });
  store.close();
});

// Each fixture holds the files that release 497901c wrote, as gzip and then base64.
test.each(['version-1-checkpointed', 'version-1-rows-in-wal'])(
  'opens %s whole',
  async (name) => {
    const fixture = join(import.meta.dirname, `fixtures/${name}.json`);
    const files: Record<string, string> = JSON.parse(readFileSync(fixture, 'utf8'));
    const home = mkdtempSync(join(folder, name));
    for (const [file, text] of Object.entries(files)) {
      writeFileSync(join(home, file), gunzipSync(Buffer.from(text, 'base64')));
    }
    const path = join(home, 'todos.db');
    const todos = Array.from({ length: 20 }, (_, n) =>
      makeTodo(`${n}`, { title: `Todo ${n} 🍅`, createdAt: n }),
    );
    expect(listOfCopy(path)).toEqual('todos.db-wal' in files ? [] : todos);

    const server = serve(path);
    expect([server.list(), listOfCopy(path)]).toEqual([todos, todos]);
    // Its replies have no checksum, so a known id always counts as a retry.
    expect(await (await save(server, 'r2')).json()).toMatchObject({ revision: 2 });
    expect(await (await save(server, 'new')).json()).toMatchObject({ revision: 3 });
    expect(server.list()).toHaveLength(21);
  },
);

test('the main file has each write at once, and closing empties the -wal file', async () => {
  const path = newPath();
  const server = serve(path);
  for (let n = 1; n <= 3; n++) {
    await save(server, `${n}`);
    expect(listOfCopy(path)).toHaveLength(n);
  }
  server.close();
  expect(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0).toBe(0);
});

test('while another program holds the write lock, it opens, reads and refuses writes', async () => {
  const path = newPath();
  await save(serve(path), 'a');
  const other = new Database(path);
  other.exec('BEGIN IMMEDIATE');

  const server = serve(path);
  const list = await server.fetch(new Request('http://localhost/api/todos'));
  expect(await list.json()).toMatchObject({ todos: [makeTodo('a')] });
  const refusal = await save(server, 'b');
  expect(refusal.status).toBe(503);
  expect(await refusal.text()).toContain('Another program is writing');

  other.exec('ROLLBACK');
  other.close();
  expect((await save(server, 'b')).status).toBe(200);
});

test('creates the folder, and keeps nothing of a transaction that fails', () => {
  const store = new SqliteTodoStore(join(folder, 'new folder/ü/todos.db'));
  const reply = { revision: 1, results: [] };
  expect(() =>
    store.transaction(() => {
      store.commit({ saved: [makeTodo('a')], deleted: [], requestId: 'r', reply });
      throw new Error('Stopped');
    }),
  ).toThrow('Stopped');
  expect([store.list(), store.revision()]).toEqual([[], 0]);
  store.close();
});

test.each([
  ['a newer version', () => databaseFrom('PRAGMA user_version = 2')],
  ['another program', () => databaseFrom('CREATE TABLE notes (text)')],
  [
    'not a database',
    () => {
      const path = newPath();
      writeFileSync(path, 'Shopping list\n'.repeat(100));
      return path;
    },
  ],
])('says "%s" of a file that is not its own, and leaves it as it is', (cause, make) => {
  const path = make();
  const before = readFileSync(path);
  expect(() => new SqliteTodoStore(path)).toThrow(cause);
  expect(readFileSync(path).equals(before)).toBe(true);
});
