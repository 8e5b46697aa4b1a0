import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { detectPackageManager } from './package-manager.ts';
import { writeTree, type Tree } from './test-support/sandbox.ts';

const starter = {
  'package-lock.json': '',
  'pnpm-workspace.yaml': '',
  '.yarnrc.yml': '',
  'link-workspaces.cjs': '',
};

test.each<[string, Tree]>([
  ['npm', starter],
  ['pnpm', { ...starter, 'pnpm-lock.yaml': '' }],
  ['npm', { ...starter, 'pnpm-lock.yaml': '', 'node_modules/.package-lock.json': '' }],
  ['yarn', { ...starter, 'yarn.lock': '' }],
  ['yarn-berry', { ...starter, 'yarn.lock': '# Generated\r\n__metadata:\r\n' }],
  ['yarn-berry', { 'package.json': '\uFEFF{"packageManager":"yarn@4.1.0"}', 'yarn.lock': '' }],
  ['pnpm', { 'pnpm-workspace.yaml': '' }],
])('finds %s in %j', (manager, files) => {
  const root = mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeTree(root, files);
  expect(detectPackageManager(root)).toBe(manager);
});
