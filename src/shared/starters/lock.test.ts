import { expect, test } from 'vitest';
import { deriveLock, type LockEntries } from './lock.ts';
import type { Manifest } from './manifests.ts';

const pins: LockEntries = {
  'node_modules/app-lib': { version: '1.0.0', dependencies: { shared: '^2' } },
  'node_modules/app-lib/node_modules/shared': { version: '2.0.0' },
  'node_modules/shared': { version: '1.0.0' },
  'node_modules/tool': {
    version: '1.0.0',
    dependencies: { shared: '^1' },
    optionalDependencies: { binary: '1', unpublished: '1' },
    peerDependencies: { host: '1', unused: '1' },
    peerDependenciesMeta: { unused: { optional: true } },
  },
  'node_modules/binary': { version: '1.0.0', optional: true },
  'node_modules/host': { version: '1.0.0' },
  'node_modules/unused': { version: '1.0.0' },
};

const lockOf = (root: Partial<Manifest>, workspaces: Record<string, Manifest> = {}) =>
  JSON.parse(deriveLock(pins, { name: 'app', ...root }, new Map(Object.entries(workspaces))))
    .packages;

test('holds what the project reaches, flagged by how it is reached', () => {
  const own = { name: '@data/own', dependencies: { 'app-lib': '1' } };

  expect(lockOf({ devDependencies: { tool: '1' } }, { 'data/own': own })).toEqual({
    '': { name: 'app', devDependencies: { tool: '1' } },
    'data/own': own,
    'node_modules/@data/own': { resolved: 'data/own', link: true },
    'node_modules/app-lib': pins['node_modules/app-lib'],
    'node_modules/app-lib/node_modules/shared': { version: '2.0.0' },
    'node_modules/tool': { ...pins['node_modules/tool'], dev: true },
    'node_modules/shared': { version: '1.0.0', dev: true },
    'node_modules/binary': { version: '1.0.0', dev: true, optional: true },
    'node_modules/host': { version: '1.0.0', dev: true, peer: true },
  });
});

test("a flag of the pins gives way to the project's own", () => {
  expect(lockOf({ dependencies: { binary: '1' } })['node_modules/binary']).toEqual({
    version: '1.0.0',
  });
});

test("a dev dependency that is also a library's optional peer is flagged as npm flags it", () => {
  const lock = lockOf({ dependencies: { tool: '1' }, devDependencies: { unused: '1' } });
  expect(lock['node_modules/unused']).toEqual({ version: '1.0.0', devOptional: true });
});

test('names a dependency that has no pin', () => {
  const own = { name: '@data/own', dependencies: { 'left-pad': '1' } };
  expect(() => lockOf({}, { 'data/own': own })).toThrow(
    'data/own needs left-pad, which has no pinned version.',
  );
});
