import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { renderToString } from 'react-dom/server';
import { app } from './app';

// A warning during a server render, such as one about a layout effect, fails the request.
console.error = (message: string) => {
  throw new Error(message);
};

const server = createServer(({ url = '/' }, response) => {
  if (url === '/client.js') {
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync('client.js'));
    return;
  }
  const html = renderToString(app(new URL(url, 'http://localhost')));
  response
    .writeHead(200, { 'content-type': 'text/html; charset=utf-8' })
    .end(
      `<!doctype html><link rel="icon" href="data:,"><div id="root">${html}</div>` +
        '<script type="module" src="/client.js"></script>',
    );
}).listen(0, '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
