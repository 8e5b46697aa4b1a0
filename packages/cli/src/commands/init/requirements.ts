// What init needs of a project. Each check throws before anything is written.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '../../changes.ts';
import { allDependencies } from '../../generator/manifest.ts';
import { readManifest } from '../../manifest.ts';
import { readTools } from '../../tools.ts';
import { UserError } from '../../user-error.ts';
import { isInside, type Workspace } from '../../workspace.ts';
import { versionOf } from '../../versions.ts';

const refusal = (reason: string): UserError => new UserError(`${reason} Nothing was written.`);

/** The app whose React the components share: the one that the user is in, or else the first. */
export function findReactApp({ root, apps }: Workspace): string {
  const candidates = [...apps, root].filter(
    (folder) => 'react' in allDependencies(readManifest(join(folder, 'package.json'))),
  );
  const app = candidates.find((folder) => folder !== root && isInside(folder, process.cwd()));
  if (candidates[0]) return app ?? candidates[0];
  throw refusal(
    `${displayPath(join(root, 'package.json'))} does not list React. Run init in the folder of a React app, or make one with "de-comp new".`,
  );
}

/** Yarn 2 and later default to Plug'n'Play. The setting may also be in the user's own config. */
function usesNodeModules(root: string): boolean {
  const config = join(root, '.yarnrc.yml');
  return (
    existsSync(join(root, 'node_modules/.yarn-state.yml')) ||
    (existsSync(config) &&
      /^\s*nodeLinker:\s*['"]?(node-modules|pnpm)/m.test(readFileSync(config, 'utf8')))
  );
}

export function checkRequirements({ root }: Workspace, app: string): void {
  const { manager, dependencies = {} } = readTools(root, app);
  const version = (name: string): ReturnType<typeof versionOf> =>
    dependencies[name] === undefined ? undefined : versionOf(root, app, name, dependencies[name]);

  const react = version('react');
  if (react && react.major !== 19 && !(react.major === 18 && react.minor >= 2)) {
    throw refusal(`DeComp needs React 19, or 18.2 or later, and the app has ${react.text}.`);
  }
  const rxjs = version('rxjs');
  if (rxjs && !(rxjs.major === 7 && rxjs.minor >= 8)) {
    throw refusal(`DeComp needs RxJS 7.8, and the app has ${rxjs.text}.`);
  }
  const typescript = version('typescript');
  if (typescript && typescript.major < 5) {
    throw refusal(`DeComp needs TypeScript 5 or later, and the app has ${typescript.text}.`);
  }
  if (manager === 'yarn-berry' && !usesNodeModules(root)) {
    throw refusal(
      'The project uses Yarn\'s Plug\'n\'Play, and components find React through node_modules. Run "yarn config set nodeLinker node-modules" and "yarn install" first.',
    );
  }
}
