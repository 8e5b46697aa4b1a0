import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeTodo } from '@data/todos-api/test-support';
import { testTodosServer } from '@data/todos-server/test-support';
import Database from 'libsql';
import { afterAll, expect, test } from 'vitest';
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

testTodosServer(() => new SqliteTodoStore(newPath()));

test('opens version 1', () => {
  const sql = readFileSync(join(import.meta.dirname, 'fixtures/version-1.sql'), 'utf8');
  const store = new SqliteTodoStore(databaseFrom(sql));
  expect(store.list()).toEqual([makeTodo('a', { title: 'Water the tomatoes 🍅' })]);
  expect(store.revision()).toBe(7);
  expect(store.findReply('r')).toEqual({ revision: 7, results: [{ type: 'done' }] });
  store.close();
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
