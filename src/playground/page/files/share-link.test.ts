import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import { fingerprint } from '../../../shared/changes.ts';
import fixtureText from './fixtures/link-v1.txt?raw';
import { LinkError, readLink, writeLink } from './share-link.ts';
import { damaged, main, teaChanges, teaFiles } from './test-support/tea.ts';

const fixture = fixtureText.trim();
const tea = { example: 'tea', base: fingerprint(teaFiles), changes: teaChanges };
const pack = (value: unknown) => `1.${deflateSync(JSON.stringify(value)).toString('base64url')}`;

test('a link of version 1 opens', async () => {
  expect(await readLink(fixture)).toEqual(tea);
});

test('any text comes back as it was, in characters that are safe in an address', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary', maxLength: 3000, size: 'max' }), async (text) => {
      const shared = { ...tea, changes: { [main]: text } };
      const link = await writeLink(shared);
      expect(link).toMatch(/^1\.[\w-]+$/);
      expect(await readLink(link)).toEqual(shared);
    }),
    { seed: 1, numRuns: 40 },
  ));

test('a damaged link is refused, and never opens as other code', () =>
  fc.assert(
    fc.asyncProperty(damaged(fixture), async (link) => {
      const outcome = await readLink(link).catch((error: unknown) => error);
      if (!(outcome instanceof LinkError)) expect(outcome).toEqual(tea);
    }),
    { seed: 2, numRuns: 400 },
  ));

test('every truncation is refused', async () => {
  for (let end = 0; end < fixture.length; end++) {
    await expect(readLink(fixture.slice(0, end))).rejects.toThrow('incomplete or damaged');
  }
});

test('unpacking stops at the limit, without reaching the rest', async () => {
  // Its end is cut off, so a reader that went on would call it damaged.
  const bomb = pack({ ...tea, changes: { [main]: 'a'.repeat(limits.linkBytes * 50) } });
  await expect(readLink(bomb.slice(0, -100))).rejects.toThrow('more than the limit of 1 MB');
  await expect(readLink(`1.${'!'.repeat(limits.linkBytes * 2)}`)).rejects.toThrow('the limit');
});

test('what is too much to open is too much to share', async () => {
  const paths = Array.from({ length: limits.linkFiles + 1 }, (_, n) => `a/b/src/${n}.ts`);
  for (const changes of [
    { [main]: 'a'.repeat(limits.linkBytes) },
    Object.fromEntries(paths.map((path) => [path, ''])),
  ]) {
    await expect(writeLink({ ...tea, changes })).rejects.toThrow('Download the project instead');
    await expect(readLink(pack({ ...tea, changes }))).rejects.toThrow('the limit');
  }
});

test.each([
  { '../../outside.ts': '' },
  { 'a/b/src/../../../x.ts': '' },
  { 'a/b/package.json': '' },
  { 'a/b/src/run.sh': '' },
  { [main]: 7 },
  [],
  null,
])('changes of %j are refused', async (changes) => {
  await expect(readLink(pack({ ...tea, changes }))).rejects.toThrow(LinkError);
});

test('a later version is named as such', async () => {
  await expect(readLink(`2${fixture.slice(1)}`)).rejects.toThrow('newer version');
});
