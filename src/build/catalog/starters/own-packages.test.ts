import { ownPackages } from '@de-comp/cli/library-file';
import { expect, test } from 'vitest';
import { readManifest } from './templates.ts';

const root = readManifest('.');

test.each(ownPackages)("%s has the root's version", (name) => {
  expect(readManifest(`packages/${name}`).version).toBe(root.version);
});

test("the root package, which carries the command, has the command's dependencies", () => {
  expect(root.dependencies).toEqual(readManifest('packages/cli').dependencies);
});
