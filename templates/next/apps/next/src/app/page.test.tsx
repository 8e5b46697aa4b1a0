import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HttpTodosApi } from '@data/todos-http';
import { renderToString } from 'react-dom/server';
import { afterAll, expect, test, vi } from 'vitest';
import { getTodosServer } from '../server/todos-server';
import { POST } from './api/todos/[[...path]]/route';
import Page from './page';

vi.mock('next/navigation', () => ({ useSearchParams: () => new URLSearchParams() }));

const folder = mkdtempSync(join(tmpdir(), 'todos-'));
vi.stubEnv('TODOS_DATABASE', join(folder, 'todos.db'));
afterAll(() => {
  getTodosServer().close();
  rmSync(folder, { recursive: true, force: true });
});

test("a todo saved through the route is in the page's HTML", async () => {
  const api = new HttpTodosApi({
    url: 'http://localhost/api/todos',
    fetch: (url, init) => POST(new Request(url, init)),
  });
  expect(renderToString(<Page />)).toContain('No todos yet');

  await api.save({ id: 'a', title: 'Buy milk', description: '', completed: false, createdAt: 1 });

  expect(renderToString(<Page />)).toContain('Buy milk');
});
