import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

// Vitest fails a file that has no tests, so this cannot pass by finding no fixtures.
test.each(readdirSync('tests/compat/fixtures').filter((name) => !name.startsWith('.')))(
  'the %s fixture is pinned, to no registry in particular',
  (name) => {
    const lock = readFileSync(`tests/compat/fixtures/${name}/package-lock.json`, 'utf8');
    expect(lock).toContain('"integrity"');
    expect(lock).not.toMatch(/"resolved": "http/);
  },
);
