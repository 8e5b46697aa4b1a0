import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { applyChanges } from './changes.ts';

test('a failure part of the way undoes the files, folders, links and edits before it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), 'before');

  expect(() =>
    applyChanges(
      [
        { kind: 'create', path: join(folder, 'a/b/c.ts'), content: 'new' },
        { kind: 'link', path: join(folder, 'links/a'), target: join(folder, 'a') },
        { kind: 'edit', path: join(folder, 'package.json'), content: 'after' },
        // Free when the plan is checked, and taken by the first change when its turn comes.
        { kind: 'create', path: join(folder, 'a/b'), content: '' },
      ],
      false,
    ),
  ).toThrow(/EEXIST.*Nothing was written/);

  expect(readdirSync(folder)).toEqual(['package.json']);
  expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('before');
});
