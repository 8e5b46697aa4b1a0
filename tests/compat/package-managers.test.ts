import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ourName, run, useScratchFolder } from '../install/support/host.ts';
import { unzipProject } from '../install/support/projects.ts';
import { siteDirectory } from '../support/site.ts';
import { useFixture } from './support/fixture.ts';
import { startPinnedRegistry } from './support/pinned-registry.ts';

const tools = join(useFixture('package-managers'), 'node_modules');
const scratch = useScratchFolder();

test.each([
  ['pnpm 10', `node "${tools}/pnpm-10/bin/pnpm.cjs"`],
  ['pnpm 12', `"${tools}/pnpm/pnpm"`],
  ['Yarn 1', `node "${tools}/yarn/bin/yarn.js"`],
  ['Yarn 4', `node "${tools}/@yarnpkg/cli-dist/bin/yarn.js"`],
])('under %s a starter installs, tests and builds its current code', async (name, manager) => {
  const home = join(scratch, name);
  const project = unzipProject(readFileSync(join(siteDirectory, 'downloads/weather.zip')), home);
  const { address, asked } = await startPinnedRegistry();
  const variables = {
    npm_config_registry: address,
    pnpm_config_registry: address,
    // With CI set, both refuse to write a lock file.
    npm_config_frozen_lockfile: 'false',
    pnpm_config_frozen_lockfile: 'false',
    ...(name === 'Yarn 1' && { YARN_REGISTRY: address }),
    ...(name === 'Yarn 4' && {
      YARN_NPM_REGISTRY_SERVER: address,
      // With the cache of an earlier run, it would not ask for every package.
      YARN_GLOBAL_FOLDER: join(home, 'yarn-cache'),
      YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
    }),
  };
  const manage = (command: string) => run(project, `${manager} ${command}`, variables);

  await manage('install');
  await manage('run generate component cart');
  await manage('run generate view cart');
  await manage('install');
  expect(asked).toContain('rxjs');
  expect([...asked].filter((name) => ourName.test(`/${name}`))).toEqual([]);

  // The app reaches this component through another. A copy of either would miss the edit.
  const index = join(project, 'components/forecast/src/index.ts');
  writeFileSync(index, `${readFileSync(index, 'utf8')}\nconsole.debug('edited after install');\n`);
  await manage('run build');
  const assets = join(project, 'dist/assets');
  const built = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'));
  expect(built.join().match(/edited after install/g)).toHaveLength(1);

  expect(await manage('run test components/cart components/weather')).toMatch(/Tests +\d+ passed/);
  await manage('run typecheck');
  await manage('exec eslint components/cart');
});
