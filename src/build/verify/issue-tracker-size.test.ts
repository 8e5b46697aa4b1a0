import { expect, test } from 'vitest';
import { readSources } from '../catalog/examples/disk.ts';

test('the issue tracker has fewer than 35 source files, as its page says', () => {
  const files = Object.keys(readSources('recipes/issue-tracker'));
  expect(files).toContain('recipes/issue-tracker/src/main.tsx');
  expect(files.length).toBeLessThan(35);
});
