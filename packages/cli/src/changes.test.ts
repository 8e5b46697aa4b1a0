import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { applyChanges } from './changes.ts';
import { readTree } from './test-support/sandbox.ts';

function project() {
  const folder = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), 'before');
  return folder;
}

test('a failure part of the way undoes the files, folders, links and edits before it', () => {
  const folder = project();
  expect(() =>
    applyChanges(
      [
        { kind: 'create', path: join(folder, 'a/b/c.ts'), content: 'new' },
        { kind: 'link', path: join(folder, 'links/a'), target: join(folder, 'a') },
        { kind: 'edit', path: join(folder, 'package.json'), content: 'after', before: 'before' },
        // Free when the plan is checked, and taken by the first change when its turn comes.
        { kind: 'create', path: join(folder, 'a/b'), content: '' },
      ],
      false,
    ),
  ).toThrow(/EEXIST.*Nothing was written/);

  expect(readdirSync(folder)).toEqual(['package.json']);
  expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('before');
});

test.each([
  ['changed while this command ran', 'package.json'],
  ['Another command is editing', 'package.json.lock'],
])('an edit does not overwrite what another program wrote: %s', (reason, file) => {
  const folder = project();
  writeFileSync(join(folder, file), 'theirs');
  const before = readTree(folder);

  expect(() =>
    applyChanges(
      [
        { kind: 'create', path: join(folder, 'view.ts'), content: 'new' },
        { kind: 'edit', path: join(folder, 'package.json'), content: 'after', before: 'before' },
      ],
      false,
    ),
  ).toThrow(reason);
  expect(readTree(folder)).toEqual(before);
});

test('a file is removed only if it still holds what the plan found', () => {
  const folder = project();
  const path = join(folder, 'package.json');

  expect(() => applyChanges([{ kind: 'remove', path, before: 'older' }], false)).toThrow(
    'changed while this command ran',
  );
  expect(readTree(folder)).toEqual({ 'package.json': 'before' });

  applyChanges([{ kind: 'remove', path, before: Buffer.from('before') }], false);
  expect(readTree(folder)).toEqual({});
});
