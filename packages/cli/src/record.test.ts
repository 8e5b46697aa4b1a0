import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readRecord } from './read-record.ts';
import { recordFiles } from './record.ts';
import { writeTree } from './test-support/sandbox.ts';

function read(files) {
  const root = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeTree(root, files);
  return readRecord(root);
}

const cart = {
  source: { kind: 'path', path: '../shop/components/cart' },
  folder: 'components/cart',
  files: {
    'package.json': '{ "name": "@components/cart" }\n',
    'src/icon.png': Buffer.from([137, 80, 0, 255]),
    'src/index.ts': '\uFEFFexport const title = "Café";\r\n',
  },
};
const path = '.de-comp/components/cart.json';
const inProject = Object.entries(cart.files).map(([name, text]) => [
  `${cart.folder}/${name}`,
  text,
]);
const text = recordFiles(cart.source, Object.fromEntries(inProject))[path];

test('reads a record of version 1', () => {
  expect(readRecord(join(import.meta.dirname, 'fixtures/record-1'))).toEqual([
    {
      source: { kind: 'starter', name: 'minimal' },
      folder: '.',
      files: { 'package.json': '{ "name": "de-comp-minimal" }\n' },
    },
    cart,
    {
      source: { kind: 'library', name: 'counter', as: 'clicks' },
      folder: 'components/clicks',
      files: { 'package.json': '{ "name": "@components/clicks" }\n' },
    },
  ]);
});

test.each([
  ['as it was written', text],
  ['with CRLF and a byte order mark', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['reformatted', JSON.stringify(JSON.parse(text), null, '\t')],
])('reads a record %s', (_, saved) => {
  expect(read({ [path]: saved, [`${path}.orig`]: '', '.de-comp/._cart.json': '' })).toEqual([cart]);
});

test('records neither the lock file nor vendor/', () => {
  const files = { 'package.json': '{}', 'package-lock.json': '{}', 'vendor/a.tgz': '' };
  const [root] = read(recordFiles({ kind: 'starter', name: 'minimal' }, files));
  expect(root.files).toEqual({ 'package.json': '{}' });
});

const changed = (fields) => JSON.stringify({ ...JSON.parse(text), ...fields });
const withFile = (name, content = '') =>
  changed({ files: { 'package.json': '{}', [name]: content } });

test.each([
  ['is not valid JSON', text.slice(0, 100)],
  ['has conflict markers', `<<<<<<< HEAD\n${text}`],
  ['is not UTF-8', Buffer.from(text, 'utf16le')],
  ['has format version 2', changed({ version: 2 })],
  ['"source"', changed({ source: { kind: 'url' } })],
  ['"folder"', changed({ folder: '../cart' })],
  ['"folder"', changed({ folder: 'components/other' })],
  ['no valid package.json', changed({ files: {} })],
  ['no content', withFile('a.ts', null)],
  ...['../a', '/a', 'a/../../b', '..\\a', 'C:/a', '.git/config', ''].map((name) => [
    'not a path inside the package',
    withFile(name),
  ]),
])('refuses a damaged record: %s (%#)', (cause, damaged) => {
  expect(() => read({ [path]: damaged })).toThrow(new RegExp(`cart\\.json .*${cause}`));
});
