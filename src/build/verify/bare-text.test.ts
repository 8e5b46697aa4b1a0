import { globSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { findBareText } from './bare-text.ts';

const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config;
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, process.cwd());
const sample = 'src/build/verify/fixtures/bare-text.tsx';

test('no example or template has text that a page translator would break', () => {
  const files = globSync('{examples,templates}/**/*.tsx', {
    exclude: ['**/node_modules', '**/*.test.tsx', 'examples/{challenges,tutorials}'],
  });
  expect(files.length).toBeGreaterThan(100);
  // To mend one, give the text an element of its own, or join the pieces in a template literal.
  expect(
    findBareText([sample, ...files], { ...options, types: [], pathsBasePath: process.cwd() }),
  ).toEqual([`${sample}:7`, `${sample}:10`]);
});
