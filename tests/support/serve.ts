// A plain file host for the built site: no fallbacks, nothing outside the base.
import { createServer } from 'node:http';
import sirv from 'sirv';
import { siteBase, siteDirectory, sitePort } from './site.ts';

const serveFile = sirv(siteDirectory, { etag: true, maxAge: 3600 });

createServer((request, response) => {
  if (request.url?.startsWith(siteBase)) {
    request.url = request.url.slice(siteBase.length - 1);
    serveFile(request, response);
  } else {
    response.writeHead(404).end('Outside the site');
  }
}).listen(sitePort, '127.0.0.1');
