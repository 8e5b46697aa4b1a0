// A fixture is a project in tests/compat/fixtures, with a package-lock.json that pins its tools.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll } from 'vitest';
import { readTarball } from '../../../src/build/catalog/starters/tarballs.ts';
import { run, useScratchFolder } from '../../install/support/host.ts';

/** Unpacks the runtime, as `npm pack` makes it now, into a project's node_modules. */
async function addRuntime(project: string) {
  const target = join(project, 'node_modules/@de-comp/runtime');
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target, { recursive: true });
  execFileSync('tar', ['-xzf', '-', '--strip-components=1'], {
    cwd: target,
    input: await readTarball('runtime'),
  });
  copyDependencies(target, join(target, 'node_modules'));
}

/** Takes them from this checkout, whose lock file pins them. */
function copyDependencies(from: string, modules: string) {
  const { dependencies = {} } = JSON.parse(readFileSync(join(from, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    cpSync(resolve('node_modules', name), join(modules, name), { recursive: true });
    copyDependencies(join(modules, name), modules);
  }
}

/**
 * Before the file's tests, copies a fixture to a temporary folder, installs it from its lock file and
 * adds the runtime. Returns that folder. Set `KEEP_FIXTURES` to a folder outside the checkout to
 * install there, and only when the lock file has changed.
 */
export function useFixture(name: string) {
  const project = join(process.env.KEEP_FIXTURES ?? useScratchFolder(), name);

  beforeAll(async () => {
    cpSync(resolve('tests/compat/fixtures', name), project, { recursive: true });
    const lock = readFileSync(join(project, 'package-lock.json'), 'utf8');
    const stamp = join(project, 'node_modules/.installed-lock');
    if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
      await run(project, 'npm ci --engine-strict --prefer-offline --no-audit --no-fund');
      writeFileSync(stamp, lock);
    }
    await addRuntime(project);
  });
  return project;
}
