import { expect, test } from 'vitest';
import { adaptFiles } from './dependencies.ts';
import { starterTools, type Tools } from './tools.ts';

const plain = 'components/cart/src/plain.test.ts';
const timers = 'components/cart/src/timers.test.ts';
const widget = 'components/cart/src/widget.test.tsx';
const support = 'components/cart/src/test-support/index.tsx';
const other = 'components/shop/src/shop.test.tsx';
const files = {
  'components/cart/src/index.ts': '',
  [plain]: "import { expect, test } from 'vitest';",
  [timers]: "import { test, vi } from 'vitest';",
  [widget]: "// @vitest-environment jsdom\nimport {\n  show,\n} from './test-support';",
  [support]: "import { render } from '@testing-library/react';",
  [other]: "import { show } from '@components/cart/test-support';",
};
const adapt = (tools: Partial<Tools>) => adaptFiles(files, { ...starterTools, ...tools });

test('a starter gets every file as it is', () => {
  expect(adapt({})).toEqual({ files, notes: [] });
});

test('a project with no test runner gets no test, and is told', () => {
  expect(adapt({ testRunner: undefined })).toEqual({
    files: { 'components/cart/src/index.ts': '' },
    notes: ['No test was written, because the project has neither Vitest nor Jest.'],
  });
});

test('Jest gets the tests that it can run', () => {
  const jest = adapt({ testRunner: 'jest' });
  expect(jest.files[plain]).toBe("import { expect, test } from '@jest/globals';");
  expect(jest.files[widget]).toContain('/** @jest-environment jsdom */');
  expect(jest.files).not.toHaveProperty([timers]);
  expect(jest.notes).toEqual([expect.stringContaining('features that only Vitest has')]);
});

test('Jest gets no test that reaches a library which it cannot load, but all of the code', () => {
  const code = {
    'text.ts': "import { micromark } from 'micromark';",
    'layout.tsx': "import { text } from './text';",
    'bloc.test.ts': '',
  };
  const source = { ...code, 'layout.test.tsx': "import { Layout } from './layout';" };
  expect(adaptFiles(source, starterTools).files).toEqual(source);
  expect(adaptFiles(source, { ...starterTools, testRunner: 'jest' })).toEqual({
    files: code,
    notes: ['Some tests were left out, because Jest cannot load micromark as it is.'],
  });
});

test("Jest's global types take the place of the import", () => {
  const dependencies = { '@types/jest': '*' };
  expect(adapt({ testRunner: 'jest', dependencies }).files[plain]).toBe('');
});

test("without Vitest's globals, a test that renders also cleans up", () => {
  expect(adapt({ hasTestGlobals: false }).files).toEqual({
    ...files,
    [support]:
      "import { afterEach } from 'vitest';\nimport { cleanup, render } from '@testing-library/react';\nafterEach(cleanup);\n",
  });
});

test('a test that needs a missing library is left out, also through another file', () => {
  const { files: kept, notes } = adapt({ dependencies: { jsdom: '*' } });
  expect(Object.keys(kept)).toEqual(['components/cart/src/index.ts', plain, timers]);
  expect(notes).toEqual([expect.stringContaining('does not have @testing-library/react')]);
});

test.each([
  ['yarn', 'link:../../data/orders', {}],
  ['yarn-berry', 'workspace:*', {}],
  [
    'pnpm',
    'workspace:*',
    { peerDependencies: undefined, peerDependenciesMeta: { react: { optional: true } } },
  ],
] as const)('under %s, packages list each other as %s', (manager, range, peers) => {
  const path = 'components/cart/package.json';
  const manifest = (orders: string) => ({
    dependencies: { orders, kit: 'file:../../vendor/kit.tgz' },
    peerDependencies: { react: '*' },
  });
  const adapted = adaptFiles(
    { [path]: JSON.stringify(manifest('file:../../data/orders')) },
    { ...starterTools, manager, linksFolders: false },
  );
  expect(JSON.parse(adapted.files[path]!)).toEqual({ ...manifest(range), ...peers });
});
