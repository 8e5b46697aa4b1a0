import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { applyChanges } from './changes.ts';
import { encodeLibrary } from './library-file.ts';
import * as installed from './library.ts';
import { useBuiltCommand } from './test-support/sandbox.ts';
import { planVendor } from './vendor.ts';

const { folder, library } = useBuiltCommand();

beforeAll(() => {
  vi.spyOn(installed, 'readLibrary').mockReturnValue({ ...library(), version: '1.2.3' });
  vi.spyOn(installed, 'readLibraryFile').mockReturnValue(encodeLibrary(library()));
});

const rangesIn = (root: string) => planVendor(root).packages.map(({ range }) => range);

test('a tarball is named after its version, and written once', () => {
  const root = folder();
  applyChanges(planVendor(root).changes, false);

  expect(planVendor(root).changes).toEqual([]);
  expect(rangesIn(root)).toEqual([
    'file:vendor/de-comp-runtime-1.2.3.tgz',
    'file:vendor/de-comp-cli-1.2.3.tgz',
    'file:vendor/de-comp-eslint-config-1.2.3.tgz',
  ]);
});

test('another build of the same version gets another name, since npm would keep the old one', () => {
  const root = folder();
  applyChanges(planVendor(root).changes, false);
  writeFileSync(join(root, 'vendor/de-comp-runtime-1.2.3.tgz'), 'an earlier build');
  applyChanges(planVendor(root).changes, false);

  expect(rangesIn(root)[0]).toMatch(/^file:vendor\/de-comp-runtime-1\.2\.3-[\da-f]{8}\.tgz$/);
  expect(planVendor(root).changes).toEqual([]);
});
