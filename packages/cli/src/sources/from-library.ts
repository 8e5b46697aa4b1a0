import { parseManifest, allDependencies } from '../generator/manifest.ts';
import { readLibrary } from '../library.ts';
import { quote, UserError } from '../user-error.ts';
import type { Workspace } from '../workspace.ts';
import { packageNameOf } from './item.ts';
import { folderOf, type SourcePackage } from './source-package.ts';

export function fromLibrary(workspace: Workspace, name: string): SourcePackage {
  const { items } = readLibrary();
  const item = items.find((candidate) => candidate.name === name);
  if (!item) throw new UserError(`This version of de-comp has nothing called ${quote(name)}.`);
  const dependencies = allDependencies(parseManifest('package.json', item.files['package.json']!));
  return {
    source: { kind: 'library', name },
    name: packageNameOf(item),
    folder: folderOf(workspace, packageNameOf(item), item.kind !== 'support'),
    files: item.files,
    needs: items
      .filter((other) => packageNameOf(other) in dependencies)
      .map((other) => ({ kind: 'library', name: other.name })),
    libraries: item.libraries,
  };
}
