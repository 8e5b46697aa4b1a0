import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import type { Command } from '../command.ts';
import { quote, UserError } from '../user-error.ts';
import { findSite, readBase } from '../site.ts';

const loopback = '127.0.0.1';
// Browsers keep drafts and progress by origin, so the same port each time keeps the reader's work.
const defaultPort = 4325;

const help = `Usage: de-comp docs [--port <number>]

Serves the documentation, playgrounds included, on ${loopback}. It needs no network.

Options:
  -p, --port <number>   Default: ${defaultPort}, or a free port if that is taken. 0 takes any free port`;

function serveSite(site: string, base: string): RequestListener {
  const serveFile = sirv(site, { etag: true, maxAge: 0 });
  const notFound = readFileSync(join(site, '404.html'));

  return (request, response) => {
    const [path = '', query = ''] = (request.url ?? '').split(/(?=\?)/);
    const redirect = (location: string): void => void response.writeHead(302, { location }).end();
    const miss = (): void =>
      void response.writeHead(404, { 'content-type': 'text/html; charset=utf-8' }).end(notFound);

    if (!path.startsWith(base))
      return `${path}/` === base || path === '/' ? redirect(base) : miss();
    const inSite = path.slice(base.length - 1);
    // A page's relative addresses resolve only after its trailing slash.
    if (/^(\/[\w-]+)+$/.test(inSite) && existsSync(join(site, inSite, 'index.html'))) {
      return redirect(`${path}/${query}`);
    }
    request.url = inSite;
    serveFile(request, response, miss);
  };
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UserError(`${quote(text)} is not a port. Give a whole number from 0 to 65535.`);
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? defaultPort, loopback), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port !== undefined)
      throw new UserError(`Port ${port} is in use. Choose another with --port.`);
    await listen(server, 0);
  }
}

async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string', short: 'p' } } });
  const wanted = values.port === undefined ? undefined : parsePort(values.port);
  const site = findSite();
  const base = readBase(site);
  const server = createServer(serveSite(site, base));
  await listen(server, wanted);

  const { port } = server.address() as AddressInfo;
  console.log(`The documentation is at http://${loopback}:${port}${base}\nPress Ctrl+C to stop.`);
}

export const docs: Command = { help, run };
