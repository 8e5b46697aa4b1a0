// Upgrades the starters of earlier releases, as those releases built them. It needs git history.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { pinsFolder } from '../../src/build/catalog/starters/pins.ts';
import { readTarball } from '../../src/build/catalog/starters/tarballs.ts';
import { install, run, useScratchFolder } from '../install/support/host.ts';
import { unzipProject } from '../install/support/projects.ts';
import { managerNames, usePackageManagers } from './support/package-managers.ts';

const scratch = useScratchFolder();
const prepare = usePackageManagers();
const upgrade = `node "${scratch}/command/package/bin/de-comp.js" upgrade`;

/** Where each release kept `readStarter`, and the catalogue and `zipProject`. */
const releases = {
  d50fbe0: ['src/starters', 'src/starters'],
  '497901c': ['src/build/catalog/starters', 'src/shared/starters'],
};

function unpack(folder: string, input: Uint8Array, flags: string) {
  fs.mkdirSync(join(scratch, folder));
  execFileSync('tar', [flags, '-'], { cwd: join(scratch, folder), input });
  fs.symlinkSync(resolve('node_modules'), join(scratch, folder, 'node_modules'), 'junction');
}

beforeAll(async () => {
  unpack('command', await readTarball('cli'), '-xzf');
  for (const [release, [build, shared]] of Object.entries(releases)) {
    unpack(release, execFileSync('git', ['archive', release], { maxBuffer: Infinity }), '-xf');
    const script = `
      import { writeFileSync } from 'node:fs';
      import { readStarter } from './${build}/read-starter.ts';
      import { starters } from './${shared}/catalogue.ts';
      import { zipProject } from './${shared}/project.ts';
      for (const starter of starters) {
        writeFileSync(starter.name + '.zip', zipProject(await readStarter(starter)));
      }`;
    const cwd = join(scratch, release);
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd });
  }
});

const unzipStarter = (release: string, name: string, folder: string) =>
  unzipProject(fs.readFileSync(join(scratch, release, `${name}.zip`)), folder);

async function expectUpgrades(project: string, variables: Record<string, string>) {
  expect(await run(project, upgrade, variables)).toContain('checked file by file');
  // Under Yarn 1, each name ends with a hash.
  const tarballs = fs.readdirSync(join(project, 'vendor'));
  expect(tarballs.map((name) => name.replace(/-\w{8}\.tgz$/, '.tgz'))).toEqual(
    ['cli', 'eslint-config', 'runtime'].map((name) => `de-comp-${name}-${manifest.version}.tgz`),
  );
  expect(await run(project, 'node_modules/.bin/de-comp --version')).toContain(manifest.version);
}

describe.each([
  ['d50fbe0', ['minimal', 'component', 'weather', 'todos']],
  ['497901c', ['minimal', 'component', 'weather', 'todos', 'next']],
])('after an upgrade from %s', (release, names) => {
  test.each(names)('the %s starter passes its checks', async (name) => {
    const project = unzipStarter(release, name, join(scratch, `${release} projects`));
    const lock = join(project, 'package-lock.json');
    // The first release had no lock file. With this one, npm prefers the pinned versions.
    if (!fs.existsSync(lock)) fs.cpSync(join(pinsFolder, 'package-lock.json'), lock);
    await install(project);

    await expectUpgrades(project, { npm_config_prefer_offline: 'true', npm_config_audit: 'false' });
    await install(project, 'ci');
    for (const script of ['typecheck', 'lint', 'test', 'build'])
      await run(project, `npm run ${script}`);
  });
});

test.each(managerNames)('a starter is upgraded with %s', async (name) => {
  const home = join(scratch, name);
  const { manager, variables } = await prepare(name, home);
  const project = unzipStarter('497901c', 'component', home);
  await run(project, `${manager} install`, variables);

  await expectUpgrades(project, variables);
  const lock = join(project, manager === 'pnpm' ? 'pnpm-lock.yaml' : 'yarn.lock');
  expect(fs.readFileSync(lock, 'utf8')).toContain(`de-comp-runtime-${manifest.version}`);
  await run(project, `${manager} run test`, variables);
});
