import { expect, test } from 'vitest';
import { findBrokenLinks } from './links.ts';
import { parsePage } from '../built-pages.ts';

function check(html: string) {
  const pages = {
    'why/index.html': html,
    'guides/event/index.html': '<h2 id="recap">Recap</h2><h2 id="café">Café</h2>',
    'demos/todos/index.html': '',
  };
  const files = [...Object.keys(pages), 'downloads/minimal.zip'];
  const parsed = Object.entries(pages).map(([file, text]) => parsePage(file, text));
  return findBrokenLinks(parsed, files, '/docs');
}

test.each([
  '/docs/guides/event/',
  '/docs/guides/event/?from=why#recap',
  '/docs/guides/event/#café',
  '../guides/event/',
  '/docs/downloads/minimal.zip',
  '/docs/demos/todos/#/active',
  'https://example.com/missing/',
  'data:,',
])('%s is sound', (link) => {
  expect(check(`<a href="${link}">link</a>`)).toEqual([]);
});

test.each([
  ['/guides/event/', 'leaves the base /docs/ (use withBase)'],
  ['/docs/guides/event', 'needs a trailing slash'],
  ['/docs/guides/evnt/', 'leads nowhere'],
  ['/docs/demos/weather/', 'leads nowhere'],
  ['/docs/downloads/maximal.zip', 'leads nowhere'],
  ['/docs/guides/event/#summary', 'names no element'],
  ['#recap', 'names no element'],
  ['http://', 'is no address'],
  ['/docs/100%/', 'leads nowhere'],
])('%s %s', (link, problem) => {
  expect(check(`<a href="${link}">link</a>`)).toEqual([`/why/: ${link} ${problem}`]);
});

test('a missing image is a broken link too', () => {
  expect(check('<img src="/docs/gone.png">')).toEqual(['/why/: /docs/gone.png leads nowhere']);
});
