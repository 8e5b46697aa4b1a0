import { resolve } from 'node:path';
import { createTodosServer } from '@data/todos-server';
import { checkHost } from '@data/todos-server/check-host';
import { SqliteTodoStore } from '@data/todos-sqlite';
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';

const loopbackNames = ['127.0.0.1', 'localhost', '::1', '[::1]'];

function start(): void {
  const host = process.env.HOST || '127.0.0.1';
  const port = parsePort(process.env.PORT || '3000');
  const file = resolve(process.env.TODOS_DB || 'data/todos.db');
  const allowedHosts = process.env.ALLOWED_HOSTS;
  const isLoopback = loopbackNames.includes(host);

  // #region serve
  const todos = createTodosServer(new SqliteTodoStore(file));
  const app = new Hono();
  // On another address, the names that it is reached by are known only if listed.
  if (isLoopback || allowedHosts) {
    app.use(async (c, next) => checkHost(c.req.raw, allowedHosts) ?? next());
  }
  app.all('/api/*', (c) => todos.fetch(c.req.raw));
  app.use(serveStatic({ root: resolve(import.meta.dirname, 'dist') }));
  // #endregion

  // No write is half done between two callbacks, and a client retries a lost reply.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => process.exit());
  }
  process.on('exit', () => todos.close());

  const server = serve({ fetch: app.fetch, hostname: host, port }, (address) => {
    const name = host.includes(':') ? `[${host}]` : host;
    const who =
      isLoopback && !allowedHosts ? 'on this machine' : 'who can reach this server';
    console.log(`Todos: http://${name}:${address.port}/`);
    console.log(`Stored in ${file}`);
    console.log(`There is no sign-in: anyone ${who} can read and change every todo.`);
  });
  server.on('error', (error: NodeJS.ErrnoException) =>
    exitWith(
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Set PORT to another one.`
        : `Cannot listen on ${host}, port ${port}: ${error.message}`,
    ),
  );
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`PORT must be a number from 0 to 65535, and it is "${text}".`);
}

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

try {
  start();
} catch (error) {
  exitWith(error instanceof Error ? error.message : String(error));
}
