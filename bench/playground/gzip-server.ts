import { once } from 'node:events';
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';

/** Serves a built site with its text compressed, as a file host would. Adds the .gz files to it. */
export async function serveGzipped(directory: string): Promise<{ server: Server; url: string }> {
  for (const path of globSync('**/*.{html,css,js,json,svg}', { cwd: directory })) {
    const file = join(directory, path);
    if (!existsSync(`${file}.gz`)) writeFileSync(`${file}.gz`, gzipSync(readFileSync(file)));
  }
  const server = createServer(sirv(directory, { gzip: true, maxAge: 600 }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
