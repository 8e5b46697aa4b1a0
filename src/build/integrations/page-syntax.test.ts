import { markdownToHtml, mdxToJs } from 'satteri';
import { expect, test } from 'vitest';
import { basePlugin, fencePlugin } from './page-syntax.ts';

async function addressesIn(mdx: string, base: string) {
  const { code } = await mdxToJs(mdx, { hastPlugins: [basePlugin(base)] });
  return [...code.matchAll(/(?:href|src): "(.*?)"/g)].map(([, address]) => address);
}

test.each([
  ['/', '/'],
  ['/docs', '/docs/'],
  ['/a/b/', '/a/b/'],
])('root-absolute addresses go under the base %s', async (base, prefix) => {
  const mdx = '[a](/a/) <a href="/b/">b</a> ![c](/c.png)\n\n<LinkCard href="/d/#e" />';
  expect(await addressesIn(mdx, base)).toEqual(
    ['a/', 'b/', 'c.png', 'd/#e'].map((path) => prefix + path),
  );
});

test('other addresses stay as they are', async () => {
  const addresses = ['#recap', '../event/', 'https://example.com/', '//example.com/'];
  const mdx = addresses.map((address) => `[link](${address})`).join(' ');
  expect(await addressesIn(mdx, '/docs/')).toEqual(addresses);
});

test('a fence shows only what is between its cuts', async () => {
  const fence = '```ts\nbefore\n// ---cut---\nshown\n// ---cut-after---\nafter\n```';
  const { html } = await markdownToHtml(fence, { mdastPlugins: [fencePlugin('/')] });
  expect(html).toContain('"language-ts">shown\n</code>');
});
