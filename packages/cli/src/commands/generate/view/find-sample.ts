// Finds the sample data and text for a component that came from the site, or that contains one.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Files } from '../../../generator/files.ts';
import { readLibrary } from '../../../library.ts';
import { readManifest } from '../../../manifest.ts';
import { renameImports } from '../../../sources/imports.ts';
import { recordedSource } from '../../../sources/plan-copies.ts';
import { findWorkspace, fromRoot, sourceFolder, type Workspace } from '../../../workspace.ts';
import { isShared, reachedFrom } from './source-files.ts';

/** The folder, beside the features' own, of the data that several samples share. */
const sharedData = 'sample-data';

/** The library's name for the component in a folder. `hops` ends a circle of projects. */
function itemIn(workspace: Workspace, folder: string, hops = 0): string | undefined {
  const source = recordedSource(workspace, fromRoot(workspace, folder));
  if (source?.kind !== 'path') return source?.kind === 'starter' ? basename(folder) : source?.name;
  const original = resolve(workspace.root, source.path);
  return hops < 5 && existsSync(join(original, 'package.json'))
    ? itemIn(findWorkspace(original), original, hops + 1)
    : undefined;
}

/**
 * By their paths from the feature's folder. The View's name is still `screen-name`. `template`
 * stands in for the sample of a component that was generated.
 */
export function findSample(
  workspace: Workspace,
  packages: ReadonlyMap<string, string>,
  packageName: string,
  app: string,
  template: Files,
): Files {
  const isFromSite = itemIn(workspace, packages.get(packageName)!) !== undefined;
  const files: Record<string, string> = isFromSite ? {} : { ...template };
  const names = new Set([packageName]);
  // This loop also visits what it adds.
  for (const name of names) {
    const folder = packages.get(name);
    if (!folder) continue;
    const { dependencies = {} } = readManifest(join(folder, 'package.json')).fields;
    for (const dependency of Object.keys(dependencies)) names.add(dependency);

    const item = itemIn(workspace, folder);
    const sample = Object.entries((item && readLibrary().samples[item]) || {}).filter(
      ([path]) => name === packageName || !path.startsWith('screen-name'),
    );
    if (sample.some(([path, text]) => (files[path] ?? text) !== text)) continue;
    for (const [path, text] of sample) {
      files[path] = renameImports(text, `@components/${item}`, name);
    }
  }

  const wanted = Object.entries(readLibrary().samples[sharedData]!).filter(
    ([path]) => !existsSync(join(sourceFolder(app), 'features', sharedData, path)),
  );
  for (const [path, text] of wanted) files[`../${sharedData}/${path}`] = text;

  // A contained component's files go into the same folder.
  const sibling = new RegExp(`from '\\.\\./(?!${sharedData}/)[^/]+/`, 'g');
  const own = Object.keys(files).filter((path) => !isShared(path));
  for (const path of own) files[path] = files[path]!.replace(sibling, "from './");
  const seen = new Set<string>();
  for (const path of own) reachedFrom(files, path, seen);
  return Object.fromEntries([...seen].map((path) => [path, files[path]!]));
}
