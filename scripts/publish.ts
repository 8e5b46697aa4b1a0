// Publishes the tarballs that the site offers. Its arguments, such as --dry-run, go to `npm publish`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { ownPackages } from '@de-comp/cli/library-file';
import { readTarball } from '../src/build/catalog/starters/tarballs.ts';

const npm = process.env.npm_execpath;
if (!npm) throw new Error('Run this as "npm run release".');

const pathOf = (name: string): string => `./.cache/release/de-comp-${name}.tgz`;

// All are packed first, so that one that fails to build leaves nothing published.
mkdirSync('.cache/release', { recursive: true });
for (const name of ownPackages) writeFileSync(pathOf(name), await readTarball(name));

for (const name of ownPackages) {
  const args = [npm, 'publish', pathOf(name), ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
