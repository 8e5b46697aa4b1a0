import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { excerptLines, readExample, readExcerpt, withTests } from './index.ts';

const settings = { title: 'Tea', description: 'Made up.' };
const manifest = (name: string) => JSON.stringify({ name, exports: './src/index.ts' });

function workspace(changed: Record<string, string> = {}): string {
  const root = mkdtempSync(join(tmpdir(), 'examples-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    'lessons/tea/example.json': JSON.stringify(settings),
    'lessons/tea/src/main.tsx': [
      "import '@components/pot';",
      'function brew() {',
      '  // #region steep',
      '  pour();',
      '  {/* #region wait */}',
      '    wait();',
      '  {/* #endregion */}',
      '  // #endregion',
      '}',
    ].join('\r\n'),
    'lessons/tea/src/main.test.tsx': "import '@data/kettle-fake';",
    'components/pot/package.json': manifest('@components/pot'),
    'components/pot/src/index.ts': "export * from '@data/kettle';",
    'components/pot/src/test-support/pot.ts': '',
    'data/kettle/package.json': manifest('@data/kettle'),
    'data/kettle/src/index.ts': '',
    'data/kettle-fake/package.json': manifest('@data/kettle-fake'),
    'data/kettle-fake/src/index.ts': '',
    ...changed,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test('an example has the packages that it imports, and no tests or markers', () => {
  const example = readExample('tea', workspace());
  expect(example.files).toEqual({
    'lessons/tea/src/main.tsx':
      "import '@components/pot';\nfunction brew() {\n  pour();\n    wait();\n}",
    'components/pot/src/index.ts': "export * from '@data/kettle';",
    'data/kettle/src/index.ts': '',
  });
  expect(example.packages.map(({ exports }) => exports)).toEqual([
    { '@components/pot': 'components/pot/src/index.ts' },
    { '@data/kettle': 'data/kettle/src/index.ts' },
  ]);
  expect(example.open).toEqual(['lessons/tea/src/main.tsx']);
});

test('a playground also gets the tests that can run there, and the helpers that they use', () => {
  const root = workspace({
    'components/pot/src/pot.test.ts': "import './test-support/pot'; import 'react';",
    'components/pot/src/disk.test.ts': "import './test-support/disk';",
    'components/pot/src/test-support/disk.ts': "import 'node:fs';",
  });
  const example = readExample('tea', root);
  const added = Object.keys(withTests(example, root).files).filter(
    (path) => !(path in example.files),
  );
  expect(added).toEqual([
    'components/pot/src/pot.test.ts',
    'components/pot/src/test-support/pot.ts',
  ]);
});

test('an excerpt is a region, dedented, and regions nest', () => {
  const root = workspace();
  expect(readExcerpt('lessons/tea/src/main.tsx', 'steep', root)).toBe('pour();\n  wait();');
  expect(readExcerpt('lessons/tea/src/main.tsx', 'wait', root)).toBe('wait();');
});

test('a wrong name is refused with what there is', () => {
  const root = workspace({ 'data/kettle/src/index.ts': '// #region boil' });
  expect(() => readExample('coffee', root)).toThrow(/no example "coffee".*There are: tea/);
  expect(() => readExcerpt('lessons/tea/src/gone.ts', undefined, root)).toThrow('There is no file');
  expect(() => readExcerpt('lessons/tea/src/main.tsx', 'stir', root)).toThrow(
    'has no region "stir". It has: steep, wait.',
  );
  expect(() => readExcerpt('data/kettle/src/index.ts', 'boil', root)).toThrow('no #endregion');
});

test.each([
  [
    'lessons/tea',
    JSON.stringify({ ...settings, open: ['src/gone.ts'] }),
    'has no file src/gone.ts',
  ],
  ['lessons/tea', JSON.stringify({ ...settings, hieght: 1 }), /example.json is not valid.*hieght/s],
  ['lessons/tea', '{', 'lessons/tea/example.json is not valid'],
  ['recipes/tea', JSON.stringify(settings), 'share one id'],
])('faulty settings in %s are refused: %s', (folder, text, message) => {
  const root = workspace({ [`${folder}/example.json`]: text });
  expect(() => readExample('tea', root)).toThrow(message);
});

test('an excerpt’s lines are counted in the playground’s copy, which has no markers', () => {
  const [root, file] = [workspace(), 'lessons/tea/src/main.tsx'];
  const [first, last] = excerptLines(file, 'steep', root);
  const lines = readExample('tea', root).files[file]!.split('\n');
  expect(lines.slice(first - 1, last)).toEqual(['  pour();', '    wait();']);
});
