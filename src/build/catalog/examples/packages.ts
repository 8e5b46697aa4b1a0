import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { examplesDirectory, listFolders, readSources, readText } from './disk.ts';
import type { ExamplePackage, Files } from '../../../shared/example.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';

const packageGroups = ['components', 'data', 'shared', 'apps'];

interface Manifest {
  name: string;
  exports?: string | Record<string, string>;
}

function readPackage(directory: string, root: string): ExamplePackage {
  const { name, exports = {} } = JSON.parse(
    readText(`${directory}/package.json`, root),
  ) as Manifest;
  const subpaths = Object.entries(typeof exports === 'string' ? { '.': exports } : exports);
  const targets = subpaths.map(([subpath, file]) => [
    posix.join(name, subpath),
    posix.join(directory, file),
  ]);
  return { name, directory, exports: Object.fromEntries(targets) };
}

/** Every workspace package under `examples/`. */
export function listPackages(root = examplesDirectory): ExamplePackage[] {
  return packageGroups
    .flatMap((group) => listFolders(group, root).map((name) => `${group}/${name}`))
    .filter((directory) => existsSync(join(root, directory, 'package.json')))
    .map((directory) => readPackage(directory, root));
}

/**
 * Adds the sources of the workspace packages that `own` imports, directly or through each other.
 * A package that already has files in `own` is taken as it is there.
 */
export function withImportedPackages(
  own: Files,
  root = examplesDirectory,
): { files: Files; packages: ExamplePackage[] } {
  const workspace = listPackages(root);
  const needed = new Set<ExamplePackage>();
  const files = { ...own };
  const unscanned = Object.values(own);
  for (const text of unscanned) {
    for (const specifier of importedSpecifiers(text)) {
      const found = workspace.find(({ name }) => `${specifier}/`.startsWith(`${name}/`));
      if (!found || needed.has(found)) continue;
      needed.add(found);
      if (Object.keys(own).some((path) => path.startsWith(`${found.directory}/`))) continue;
      const sources = readSources(found.directory, root);
      Object.assign(files, sources);
      unscanned.push(...Object.values(sources));
    }
  }
  return { files, packages: workspace.filter((candidate) => needed.has(candidate)) };
}
