import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { findImportFault, importDirections } from './import-directions.ts';

test.each([
  ['components/guide/Callout.astro', '~/build/catalog/examples/index.ts'],
  ['components/exercise/checker.ts', '~/playground/handle.ts'],
  ['components/exercise/checker.ts', '../guide/words.ts'],
  ['pages/downloads/a.zip.ts', '~/playground/build/assets.ts'],
  ['playground/frame/main.ts', '../protocol/limits.ts'],
  ['playground/worker/project.test.ts', '../../build/catalog/examples/index.ts'],
  ['build/catalog/disk.ts', 'node:fs'],
])('%s may import %s', (file, specifier) => {
  expect(findImportFault(file, specifier)).toBeUndefined();
});

test.each([
  ['components/exercise/checker.ts', '~/playground/page/session.ts', 'may import only'],
  ['components/exercise/checker.ts', '~/build/catalog/examples/index.ts', 'may import only'],
  ['components/guide/Callout.astro/0_0.ts', '~/build/built-pages.ts', 'may import only'],
  ['playground/page/session.ts', '../frame/main.ts', 'may import only'],
  ['playground/worker/main.ts', '../page/session.ts', 'may import only'],
  ['playground/protocol/resolve.ts', '../frame/problems.ts', 'may import only'],
  ['shared/example.ts', '../playground/handle.ts', 'may import only'],
  ['build/built-pages.ts', '../components/search/find-pages.ts', 'may import only'],
  ['build/built-pages.ts', '../../scripts/astro.ts', 'scripts/'],
  ['shared/example.ts', 'node:fs', 'runs in a browser'],
  ['components/exercise/checker.ts', '../../shared/base.ts', '"~/shared/base.ts"'],
  ['playground/handle.ts', '~/shared/base.ts', 'relative path'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(findImportFault(file, specifier)).toContain(reason);
});

test('the rule sees imports, re-exports and dynamic imports', () => {
  const code = `import '../frame/a.ts';\nexport * from '../frame/b.ts';\nimport('../frame/c.ts');`;
  const messages = new Linter().verify(code, importDirections, 'src/playground/page/x.js');
  expect(messages.map(({ line }) => line)).toEqual([1, 2, 3]);
});
