import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { apiReport } from './test-support/api-report.js';

test('the public API is the one in the report, and has no any', async () => {
  const report = apiReport();
  expect(report).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot('../api-report.md');
});

async function inputsOf(entry: string) {
  const entryPoints = [`${import.meta.dirname}/${entry}`];
  const { metafile } = await build({
    entryPoints,
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}

test('the core imports no React, and neither main entry imports an opt-in part', async () => {
  const [core, react] = await Promise.all([inputsOf('index.ts'), inputsOf('react/index.ts')]);
  expect(core.filter((path) => path.includes('react'))).toEqual([]);
  expect(react.filter((path) => path.includes('node_modules/react/'))).not.toEqual([]);
  expect(
    [...core, ...react].filter((path) => /src\/(testing|persistence|replay|devtools)\//.test(path)),
  ).toEqual([]);
});
