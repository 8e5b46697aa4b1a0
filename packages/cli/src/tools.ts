import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allDependencies, type Manifest } from './generator/manifest.ts';
import type { Tools } from './generator/tools.ts';
import { readManifest } from './manifest.ts';
import { detectPackageManager } from './package-manager.ts';
import { versionOf } from './versions.ts';

/** The text of the files in these folders whose names match. */
function readConfigs(folders: readonly string[], names: RegExp): string {
  return folders
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => names.test(name))
        .map((name) => join(folder, name)),
    )
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

/** Jest reads a stylesheet as JavaScript, unless its config says otherwise. A preset may. */
function jestLoadsStyles(folders: readonly string[], manifests: readonly Manifest[]): boolean {
  const inManifests = JSON.stringify(manifests.map(({ fields }) => fields.jest));
  const config = readConfigs(folders, /^jest\.config\.\w+$/) + inManifests;
  return /css|next\/jest|\bpreset['"]?:\s*['"](?!ts-jest)/.test(config);
}

/** The tools for files in a package of the project, or, given `app`, for files in that app. */
export function readTools(root: string, app = root): Tools {
  const manager = detectPackageManager(root);
  const folders = [root, app];
  const manifests = folders
    .map((folder) => join(folder, 'package.json'))
    .filter((path) => existsSync(path))
    .map((path) => readManifest(path));
  const dependencies = Object.fromEntries(
    manifests.flatMap((manifest) => Object.entries(allDependencies(manifest))),
  );
  const react = versionOf(root, app, 'react', dependencies.react ?? '*');
  const testRunner = (['vitest', 'jest'] as const).find((name) => name in dependencies);
  const viteConfig = readConfigs(folders, /^vite(st)?\.config\.[cm]?[jt]s$/);
  return {
    manager,
    linksFolders: manager === 'npm' || existsSync(join(root, 'link-workspaces.cjs')),
    testRunner,
    hasTestGlobals: /^[^/\n]*\bglobals: true/m.test(viteConfig),
    lacksAct: react?.major === 18 && react.minor < 3,
    lacksStyles: testRunner === 'jest' && !jestLoadsStyles(folders, manifests),
    dependencies,
  };
}
