import { expect, test, vi } from 'vitest';
import type { Files } from '../../../shared/example.ts';
import { Linker } from './link.ts';

const entry = 'apps/a/src/main.tsx';
const files = {
  [entry]: "import '@data/b';\nimport './parts';\nimport 'rxjs';",
  'apps/a/src/parts/index.ts': "import '../main.js';",
  'apps/a/src/unused.ts': 'not even code',
  'data/b/src/index.ts': '',
};
const packages = [
  { name: '@data/b', directory: 'data/b', exports: { '@data/b': 'data/b/src/index.ts' } },
];

function setUp() {
  const define = vi.fn((_code: string, _address: string, _file: string) => () => {});
  const linker = new Linker(define, ['rxjs', 'react']);
  const link = (changed: Files = {}) =>
    linker.link({ entry, packages, files: { ...files, ...changed } });
  return { link, compiled: () => define.mock.calls.splice(0).map(([, , file]) => file) };
}

test('follows packages, folders and cycles, and only what is imported', () => {
  const linked = setUp().link();
  expect([...linked.files.keys()]).toEqual([
    entry,
    'data/b/src/index.ts',
    'apps/a/src/parts/index.ts',
  ]);
  expect([...linked.vendor]).toEqual(['rxjs']);
});

test('compiles only changed files again', () => {
  const { link, compiled } = setUp();
  link();
  expect(compiled()).toHaveLength(3);
  link({ 'data/b/src/index.ts': 'export {};' });
  expect(compiled()).toEqual(['data/b/src/index.ts']);
});

test.each([
  ['lodash', 'Cannot find the module "lodash". You can import: @data/b, rxjs, react.'],
  ['constructor', 'Cannot find the module "constructor". You can import: @data/b, rxjs, react.'],
  ['./gone', 'Cannot find "./gone": there is no file apps/a/src/gone.'],
])('an import of %s is refused, with its place', (specifier, message) => {
  expect(() => setUp().link({ [entry]: `\nimport '${specifier}';` })).toThrow(
    expect.objectContaining({ problem: { kind: 'import', message, file: entry, line: 2 } }),
  );
});
