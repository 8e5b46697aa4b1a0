import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTree } from '../../packages/cli/src/test-support/sandbox.ts';
import { pinsFolder, readLockEntries } from '../../src/build/catalog/starters/pins.ts';
import { ourName, run, useScratchFolder } from '../install/support/host.ts';
import { useInitCheck } from './support/existing-app.ts';
import { managerNames, usePackageManagers } from './support/package-managers.ts';

const prepare = usePackageManagers();
const scratch = useScratchFolder();
const checkInit = useInitCheck();
const pins = readLockEntries(pinsFolder);

/** The fixture's app, with the only versions that the pinned registry has. */
function copyApp(folder: string) {
  cpSync('tests/compat/fixtures/existing-app', folder, { recursive: true });
  rmSync(join(folder, 'package-lock.json'));
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const list of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(list)) list[name] = pins[`node_modules/${name}`]!.version;
  }
  writeTree(folder, { 'package.json': JSON.stringify({ ...manifest, version: '1.0.0' }, null, 2) });
}

test.each(
  managerNames.flatMap((name) => ['single', 'workspace'].map((shape) => [name, shape] as const)),
)('under %s, a %s app gets a component and stays green', async (name, shape) => {
  const home = join(scratch, `${name} ${shape}`);
  const { manager, variables, asked } = await prepare(name, home);
  const root = join(home, 'project');
  const app = shape === 'single' ? root : join(root, 'apps/web');
  copyApp(app);
  writeTree(root, {
    ...(name === 'Yarn 1' && { '.yarnrc': '--ignore-engines true' }),
    ...(name === 'Yarn 4' && { '.yarnrc.yml': 'nodeLinker: node-modules' }),
    ...(app !== root &&
      (manager === 'pnpm'
        ? { 'package.json': '{}', 'pnpm-workspace.yaml': 'packages: [apps/*]' }
        : { 'package.json': '{ "private": true, "workspaces": ["apps/*"] }' })),
  });
  await run(root, `${manager} install`, variables);

  await checkInit({ root, app, manager, variables });
  // The app has become a workspace's root, where these would ask for a flag.
  await run(app, `${manager} add tslib`, variables);
  await run(app, `${manager} remove tslib`, variables);
  expect([...asked].filter((name) => ourName.test(`/${name}`))).toEqual([]);
});
