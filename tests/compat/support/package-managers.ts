import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { hostPath } from '../../install/support/host.ts';
import { useFixture } from './fixture.ts';
import { startPinnedRegistry } from './pinned-registry.ts';

const programs = {
  'pnpm 10': 'pnpm-10/bin/pnpm.cjs',
  'pnpm 12': 'pnpm/pnpm',
  'Yarn 1': 'yarn/bin/yarn.js',
  'Yarn 4': '@yarnpkg/cli-dist/bin/yarn.js',
};

export const managerNames = Object.keys(programs) as (keyof typeof programs)[];

/** Returns a function that puts one of them on PATH, with a registry of the pinned versions. */
export function usePackageManagers() {
  const tools = join(useFixture('package-managers'), 'node_modules');

  return async function prepare(name: keyof typeof programs, home: string) {
    const manager = name.startsWith('Yarn') ? ('yarn' as const) : ('pnpm' as const);
    mkdirSync(join(home, 'bin'), { recursive: true });
    symlinkSync(join(tools, programs[name]), join(home, 'bin', manager));
    const { address, asked } = await startPinnedRegistry();
    const variables = {
      PATH: join(home, 'bin') + delimiter + hostPath,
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
    return { manager, variables, asked };
  };
}
