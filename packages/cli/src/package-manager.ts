import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PackageManager } from './generator/tools.ts';
import { readManifest } from './manifest.ts';
import { UserError } from './user-error.ts';

/** Reads `yarn@4.1.0`, from package.json, or `yarn/1.22.22`, from a user agent. */
function parseManager(text: unknown): PackageManager | undefined {
  const [, name, major] = /^(npm|pnpm|yarn|bun)[@/](\d+)/.exec(String(text)) ?? [];
  return name === 'yarn' && Number(major) > 1 ? 'yarn-berry' : (name as PackageManager | undefined);
}

/** The package manager of the project at `root`. */
export function detectPackageManager(root: string): PackageManager {
  const has = (path: string): boolean => existsSync(join(root, path));
  const declared = has('package.json') && readManifest(join(root, 'package.json')).fields;
  const yarn =
    has('yarn.lock') && /^__metadata:/m.test(readFileSync(join(root, 'yarn.lock'), 'utf8'))
      ? 'yarn-berry'
      : 'yarn';
  // A starter ships with npm's lock file, and with config files for every other package manager.
  const locks: [file: string, installed: string, manager: PackageManager][] = [
    ['pnpm-lock.yaml', '.modules.yaml', 'pnpm'],
    ['yarn.lock', yarn === 'yarn' ? '.yarn-integrity' : '.yarn-state.yml', yarn],
    ['bun.lock', '.bun', 'bun'],
    ['bun.lockb', '.bun', 'bun'],
    ['package-lock.json', '.package-lock.json', 'npm'],
    ['npm-shrinkwrap.json', '.package-lock.json', 'npm'],
  ];
  const present = locks.filter(([file]) => has(file));
  const locked = present.find(([, installed]) => has(`node_modules/${installed}`)) ?? present[0];
  const known = parseManager(declared && declared.packageManager) ?? locked?.[2];
  if (known) return known;
  if (!has('link-workspaces.cjs')) {
    if (has('pnpm-workspace.yaml')) return 'pnpm';
    if (has('.yarnrc.yml')) return 'yarn-berry';
  }
  return parseManager(process.env.npm_config_user_agent) ?? 'npm';
}

const programOf = (manager: PackageManager): string =>
  manager === 'yarn-berry' ? 'yarn' : manager;

/** `pnpm install` */
export const installCommand = (manager: PackageManager): string => `${programOf(manager)} install`;

/** `npm run dev`, `yarn dev` */
export function scriptCommand(manager: PackageManager, script: string): string {
  return `${programOf(manager)}${manager === 'npm' || manager === 'bun' ? ' run' : ''} ${script}`;
}

/** How to run the project's own copy of this command: `yarn de-comp`. */
export function deCompCommand(manager: PackageManager): string {
  // Before an install, plain npx would run whatever the registry has under that name.
  return `${manager === 'npm' ? 'npx --offline' : programOf(manager)} de-comp`;
}

/** Installs, with the package manager's output on the terminal. Call it after writing the files. */
export function install(root: string, manager: PackageManager): void {
  const command = installCommand(manager);
  console.log(`\nRunning "${command}"…\n`);
  const env: NodeJS.ProcessEnv = { ...process.env, YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' };
  // npx hands its own --offline down, which was not meant for the install.
  if (env.npm_command === 'exec') delete env.npm_config_offline;
  // A shell, because on Windows a package manager is a script. Under CI, pnpm and Yarn would
  // refuse to update the lock file, which is the point of this install.
  const { status } = spawnSync(manager === 'pnpm' ? `${command} --no-frozen-lockfile` : command, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
    env,
  });
  if (status !== 0) {
    throw new UserError(
      `"${command}" failed, for the reason above. The files are written, so fix that and run "${command}" in ${root}.`,
    );
  }
}
