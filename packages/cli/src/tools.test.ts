import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { jestNotes } from './commands/init/jest.ts';
import { adaptTests } from './generator/adapt-tests.ts';
import { writeTree, type Tree } from './test-support/sandbox.ts';
import { readTools } from './tools.ts';

function jestApp(files: Tree, fields = {}) {
  const root = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const devDependencies = { jest: '*', 'jest-environment-jsdom': '*' };
  writeTree(root, { 'package.json': JSON.stringify({ devDependencies, ...fields }), ...files });
  return root;
}

const tests = { 'bloc.test.ts': '', 'view.test.tsx': '// @vitest-environment jsdom' };
const mapsStyles = { jest: { moduleNameMapper: { '\\.css$': './stub.cjs' } } };

test.each<[string, Tree, object?]>([
  ['no config', {}, { dependencies: { postcss: '*' } }],
  ['ts-jest', { 'jest.config.js': "module.exports = { preset: 'ts-jest' };" }],
])('Jest with %s gets no test that renders, and init says what it needs', (_, files, fields) => {
  const root = jestApp(files, fields);
  const adapted = adaptTests(tests, readTools(root));
  expect(Object.keys(adapted.files)).toEqual(['bloc.test.ts']);
  expect(adapted.notes).toEqual([expect.stringContaining('no moduleNameMapper for the .css')]);
  expect(jestNotes(root, root)).toEqual([expect.stringContaining('{ "\\\\.css$": ')]);
});

test.each<[string, Tree, object?]>([
  ['a mapper in package.json', {}, mapsStyles],
  ['a mapper in its config', { 'jest.config.json': JSON.stringify(mapsStyles.jest) }],
  ["Next.js's config", { 'jest.config.ts': "import nextJest from 'next/jest.js';" }],
  ['an unknown preset', { 'jest.config.js': "module.exports = { preset: '../ours.js' };" }],
])('Jest with %s gets every test', (_, files, fields) => {
  const root = jestApp(files, fields);
  expect(Object.keys(adaptTests(tests, readTools(root)).files)).toEqual(Object.keys(tests));
  expect(jestNotes(root, root)).toEqual([]);
});

test.each<[string, Tree, object?]>([
  ['.babelrc', { '.babelrc': '{}' }],
  ['"babel" in package.json', {}, { babel: {} }],
])('init says that %s does not reach a component', (name, files, fields) => {
  const root = jestApp(files, { ...mapsStyles, ...fields });
  expect(jestNotes(root, root)).toEqual([expect.stringContaining(`does not apply ${name}`)]);
});
