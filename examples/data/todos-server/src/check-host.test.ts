import { expect, test } from 'vitest';
import { checkHost } from './check-host';

// In a browser, a real Request drops the Host header.
const check = (host: string, allowed?: string) =>
  checkHost({ headers: new Headers({ host }) }, allowed);

test.each([
  ['localhost:3000', undefined],
  ['127.0.0.1', undefined],
  ['[::1]:3000', undefined],
  ['192.0.2.7:3000', undefined],
  ['Todos.Example:8443', 'other.example, todos.example'],
  ['xn--bcher-kva.example', 'Bücher.example:443'],
])('serves %s when the allowed hosts are %s', (host, allowed) => {
  expect(check(host, allowed)).toBeUndefined();
});

test.each([
  ['todos.example', undefined],
  ['localhost.example', ''],
  ['127.0.0.1.example', ','],
  ['www.todos.example', 'todos.example'],
])('refuses %s when they are %j, and names the setting', async (host, allowed) => {
  const response = check(host, allowed);
  expect(response?.status).toBe(403);
  expect(await response?.text()).toContain(`add ${host} to ALLOWED_HOSTS`);
});

test.each(['', 'a:b'])('refuses the malformed host %j', (host) => {
  expect(check(host)?.status).toBe(400);
});
