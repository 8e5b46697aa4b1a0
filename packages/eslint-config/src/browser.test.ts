import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the browser entry bundles with no Node module and no part of ESLint', () => {
  const script = `
    const { metafile } = require('esbuild').buildSync({
      entryPoints: ['@de-comp/eslint-config/browser'],
      bundle: true, platform: 'browser', write: false, metafile: true,
    });
    console.log(Object.keys(metafile.inputs).join('\\n'));`;
  const inputs = execFileSync(process.execPath, ['--eval', script], { encoding: 'utf8' });

  expect(inputs).toContain('rules/literal-text.js');
  expect(new Set(inputs.match(/(?<=node_modules\/)[^/]+/g))).toEqual(new Set(['jsonc-parser']));
});
