import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allDependencies } from './generator/manifest.ts';
import type { Tools } from './generator/tools.ts';
import { readManifest } from './manifest.ts';
import { detectPackageManager } from './package-manager.ts';
import { versionOf } from './versions.ts';

function setsTestGlobals(folder: string): boolean {
  return readdirSync(folder)
    .filter((name) => /^vite(st)?\.config\.[cm]?[jt]s$/.test(name))
    .some((name) => /^[^/\n]*\bglobals: true/m.test(readFileSync(join(folder, name), 'utf8')));
}

/** The tools for files in a package of the project, or, given `app`, for files in that app. */
export function readTools(root: string, app = root): Tools {
  const manager = detectPackageManager(root);
  const dependencies = Object.fromEntries(
    [root, app]
      .map((folder) => join(folder, 'package.json'))
      .filter((path) => existsSync(path))
      .flatMap((path) => Object.entries(allDependencies(readManifest(path)))),
  );
  const react = versionOf(root, app, 'react', dependencies.react ?? '*');
  return {
    manager,
    linksFolders: manager === 'npm' || existsSync(join(root, 'link-workspaces.cjs')),
    testRunner: (['vitest', 'jest'] as const).find((name) => name in dependencies),
    hasTestGlobals: setsTestGlobals(root) || setsTestGlobals(app),
    lacksAct: react?.major === 18 && react.minor < 3,
    dependencies,
  };
}
