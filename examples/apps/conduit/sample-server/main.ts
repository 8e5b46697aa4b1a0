// Serves the sample API for development and tests. It is not a server to deploy.
import { createSampleApi, memoryStore } from '@data/conduit-sample-api';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

const port = process.env.PORT || '3000';
if (!/^\d+$/.test(port) || Number(port) > 65_535)
  exitWith(`PORT must be a number from 0 to 65535, and it is "${port}".`);

const app = new Hono()
  .use(cors({ maxAge: 600 }))
  .route('/api', createSampleApi(memoryStore()));

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(port) }, (address) => {
  console.log(`Sample API: http://127.0.0.1:${address.port}/api`);
  console.log(
    'Its data is made up, and what you write is lost when it stops. Do not deploy it.',
  );
}).on('error', (error) =>
  exitWith(`Cannot listen on port ${port}. Set PORT to another one. ${error.message}`),
);
