import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readmePath, readmeWith } from './readme-figures.ts';
import results from './results/runtime.json' with { type: 'json' };

test('the README quotes the figures in bench/results', async () => {
  expect(readFileSync(readmePath, 'utf8')).toBe(await readmeWith(results.figures));
});
