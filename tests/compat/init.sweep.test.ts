import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeTree } from '../../packages/cli/src/test-support/sandbox.ts';
import { pinsFolder, readLockEntries } from '../../src/build/catalog/starters/pins.ts';
import { ourName, run, useScratchFolder } from '../install/support/host.ts';
import { useDownloadedCommand, useInitCheck } from './support/existing-app.ts';
import { managerNames, usePackageManagers } from './support/package-managers.ts';
import { startPinnedRegistry } from './support/pinned-registry.ts';

const prepare = usePackageManagers();
const scratch = useScratchFolder();
const checkInit = useInitCheck();
const downloaded = useDownloadedCommand();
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

const quietNpm = { npm_config_audit: 'false', npm_config_prefer_offline: 'true' };

async function pinnedNpm(...folders: string[]) {
  return { ...quietNpm, npm_config_registry: (await startPinnedRegistry(...folders)).address };
}

/** Adds every component and recipe and each generated kind, and gives each a View. */
async function addEverything(root: string) {
  const variables = await pinnedNpm(root);
  const deComp = (args: string) => run(root, `${downloaded} ${args}`, variables);
  await deComp('init');
  const names: string[] = (await deComp('add')).match(/(?<=^ {2})[a-z-]+/gm)!;
  expect(names).toContain('shopping-cart');
  await deComp(`add ${names.join(' ')}`);
  for (const kind of ['blank', 'list', 'form']) {
    await deComp(`generate component split-${kind} --kind ${kind}`);
    await deComp(`generate component compact-${kind} --kind ${kind} --compact`);
    names.push(`split-${kind}`, `compact-${kind}`);
  }
  for (const name of names) await deComp(`generate view ${name}`);
  await run(root, 'npm install', variables);
}

/** The presets that create-vite's React template turns on. */
const createViteLint = `import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import reactRefresh from 'eslint-plugin-react-refresh';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig([
  {
    files: ['**/*.{ts,tsx}'],
    extends: [
      js.configs.recommended,
      typescript.configs.recommended,
      reactHooks.configs.flat.recommended,
      reactRefresh.configs.vite,
    ],
  },
]);
`;

test("everything passes create-vite's type check and lint, with its tests", async () => {
  const root = join(scratch, 'create-vite');
  copyApp(root);
  writeTree(root, { 'eslint.config.js': createViteLint });
  const tools = '@eslint/js eslint-plugin-react-hooks vitest jsdom';
  await run(root, `npm install --save-dev ${tools}`, await pinnedNpm());
  // It has no dependencies, so its version pins it.
  await run(root, 'npm install --save-dev eslint-plugin-react-refresh@0.5.8', quietNpm);
  await addEverything(root);

  await run(root, 'npx --offline tsc');
  await run(root, 'npm run lint');
});

test("everything passes the type check of TypeScript 5.3, with React 18's types", async () => {
  const root = join(scratch, 'older');
  cpSync('tests/compat/fixtures/existing-app', root, { recursive: true });
  const config = readFileSync(join(root, 'tsconfig.json'), 'utf8');
  writeTree(root, { 'tsconfig.json': config.replace(/.*erasableSyntaxOnly.*\n/, '') });
  await run(root, 'npm install --save-dev --save-exact typescript@5.3.3', quietNpm);
  await addEverything(root);

  expect(await run(root, 'npx --offline tsc --version')).toContain('5.3.3');
  await run(root, 'npx --offline tsc');
});
