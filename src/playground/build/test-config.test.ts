import { readFileSync } from 'node:fs';
import { matchesGlob } from 'node:path/posix';
import { expect, test } from 'vitest';
import { pinsFolder, readLockEntries } from '../../build/catalog/starters/pins.ts';
import { isTestFile } from '../../shared/example.ts';
import { testConfig } from './test-config.ts';

test('the Tests tab bundles the version of Vitest that a download installs', () => {
  const { version } = JSON.parse(readFileSync('node_modules/vitest/package.json', 'utf8'));
  expect(readLockEntries(pinsFolder)['node_modules/vitest']?.version).toBe(version);
});

test('the Tests tab runs the files that a download runs', () => {
  for (const kind of ['a.test', 'a.spec', 'a.test-d', 'a.bench', 'a-test', 'test']) {
    for (const ending of ['ts', 'tsx', 'js', 'jsx', 'mts', 'cjs', 'json', 'ts.md']) {
      const path = `src/${kind}.${ending}`;
      const isRun = testConfig.include.some((pattern) => matchesGlob(path, pattern));
      expect(isTestFile(path), path).toBe(isRun);
    }
  }
});
