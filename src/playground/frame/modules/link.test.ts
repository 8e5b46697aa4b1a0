import { expect, test, vi } from 'vitest';
import type { Files } from '../../../shared/example.ts';
import { nodeHost } from '../test-support/run-program.ts';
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
  const define = vi.fn(nodeHost.define);
  const linker = new Linker({ ...nodeHost, define, vendorNames: ['rxjs', 'react'] });
  const link = (changed: Files = {}) =>
    linker.link({ entry, packages, files: { ...files, ...changed } }, entry);
  return { link, compiled: () => define.mock.calls.splice(0).map(([, { file }]) => file) };
}

test('follows packages, folders and cycles, and only what is imported', async () => {
  const linked = await setUp().link();
  expect([...linked.modules.keys()].sort()).toEqual([
    entry,
    'apps/a/src/parts/index.ts',
    'data/b/src/index.ts',
    'rxjs',
  ]);
});

test('compiles only changed files again', async () => {
  const { link, compiled } = setUp();
  await link();
  expect(compiled()).toHaveLength(3);
  await link({ 'data/b/src/index.ts': 'export {};' });
  expect(compiled()).toEqual(['data/b/src/index.ts']);
});

test.each([
  ['lodash', 'Cannot find the module "lodash". You can import: @data/b, rxjs, react.'],
  ['constructor', 'Cannot find the module "constructor". You can import: @data/b, rxjs, react.'],
  ['./gone', 'Cannot find "./gone": there is no file apps/a/src/gone.'],
])('an import of %s is refused, with its line', async (specifier, message) => {
  await expect(setUp().link({ [entry]: `\nimport '${specifier}';` })).rejects.toThrow(
    expect.objectContaining({ problem: { kind: 'import', message, file: entry, line: 2 } }),
  );
});
