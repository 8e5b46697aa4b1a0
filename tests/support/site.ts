import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';

/** The tests run under a sub-path, so that a link which ignores the base fails. */
export const siteBase = '/de-comp/';
export const siteDirectory = resolve(process.env.SITE_DIR ?? '.cache/test-site');
export const sitePort = Number(process.env.SITE_PORT ?? 4399);
export const siteUrl = `http://127.0.0.1:${sitePort}${siteBase}`;

/** Every page of the built site, demos included, as an address relative to the base. */
export function sitePages(): string[] {
  const pages = readdirSync(siteDirectory, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /(^|\/)index\.html$/.test(path))
    .map((path) => path.slice(0, -'index.html'.length))
    .sort();
  if (pages.length === 0) throw new Error(`There are no pages in ${siteDirectory}.`);
  return pages;
}
