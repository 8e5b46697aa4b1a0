import { expect, test } from 'vitest';
import { splitSiteAddress } from './site-address.ts';
import { withSocialCard } from './social-card.ts';

test.each([
  ['https://example.com', '/', '/'],
  ['https://example.com/', '/docs', '/docs/'],
  ['https://example.com/docs', '/', '/docs/'],
  ['https://example.com/a/b/', '/a/b', '/a/b/'],
])('--site %s with --base %s is served under %s', (site, base, expected) => {
  expect(splitSiteAddress(site, base)).toEqual({ site: 'https://example.com', base: expected });
});

test('two different paths, or an address that is not on the web, are refused', () => {
  expect(() => splitSiteAddress('https://example.com/a/', '/b/')).toThrow('Give only one');
  expect(() => splitSiteAddress('localhost:8080', '/')).toThrow('must start with https://');
});

test('a page declares a large card only together with an image', () => {
  const head = [{ tag: 'meta' as const, attrs: { name: 'twitter:card', content: 'other' } }];
  const contents = (site?: URL) =>
    withSocialCard(head, site, '/docs/').map(({ attrs }) => attrs?.content);

  expect(contents()).toEqual(['summary']);
  expect(contents(new URL('https://example.com')).slice(0, 2)).toEqual([
    'summary_large_image',
    'https://example.com/docs/social.png',
  ]);
});
