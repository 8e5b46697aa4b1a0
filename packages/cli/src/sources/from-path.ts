// Reads a package of another project, whatever that project's layout and package manager.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { displayPath } from '../changes.ts';
import { relativePath } from '../generator/files.ts';
import { appendJson } from '../generator/json-edit.ts';
import { allDependencies, type Manifest } from '../generator/manifest.ts';
import { readManifest } from '../manifest.ts';
import type { Contents } from '../record.ts';
import { UserError } from '../user-error.ts';
import { findWorkspace, fromRoot, type Workspace } from '../workspace.ts';
import { importedPackages } from './imports.ts';
import { readPackageFiles } from './package-files.ts';
import { folderOf, type PackageSource, type SourcePackage } from './source-package.ts';

const runtime = '@de-comp/runtime';

/** Sets a value that is already there, and leaves the rest of the text as it is. */
export function replaceJson(text: string, path: string[], value: string): string {
  return applyEdits(text, modify(text.replace(/^\uFEFF/, ' '), path, value, {}));
}

export function pathSource(workspace: Workspace, folder: string): PackageSource {
  return { kind: 'path', path: fromRoot(workspace, realpathSync(folder)) };
}

function readPackageManifest(folder: string): Manifest & { readonly name: string } {
  const path = join(folder, 'package.json');
  const refuse = (reason: string): never => {
    throw new UserError(`${displayPath(folder)} ${reason}.`);
  };
  if (!existsSync(folder)) refuse('does not exist');
  if (!existsSync(path)) refuse('is not a component package: it has no package.json');
  const manifest = readManifest(path);
  const { name, workspaces } = manifest.fields;
  if (workspaces) refuse('is a whole project. Give the folder of one of its components');
  if (typeof name !== 'string' || !/^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(name)) {
    refuse('has no valid "name" in its package.json');
  }
  return { ...manifest, name: name! };
}

function declaresContract(files: Contents): boolean {
  return Object.entries(files).some(
    ([path, text]) =>
      /\.[jt]sx?$/.test(path) && typeof text === 'string' && /\bviewContract\s*[(<]/.test(text),
  );
}

/** Throws unless the folder holds a component's package. */
export function checkComponent(folder: string): void {
  const { fields } = readPackageManifest(folder);
  const problem = !('exports' in fields || 'main' in fields)
    ? 'its package.json has no "exports"'
    : !declaresContract(readPackageFiles(folder)) && 'none of its files calls viewContract';
  if (problem)
    throw new UserError(`${displayPath(folder)} is not a component package: ${problem}.`);
}

/** The folder of a dependency that is the project's own. Undefined for one from a registry. */
function findSibling(folder: string, root: string, name: string, range = ''): string | undefined {
  const path = /^(?:file|link|portal):(.*)/.exec(range)?.[1];
  const candidates = path
    ? [resolve(folder, path)]
    : [
        ...[folder, root].map((base) => join(base, 'node_modules', name)),
        join(folder, '../..', name.replace(/^@/, '')),
        join(dirname(folder), name.split('/').at(-1)!),
      ];
  const found = candidates
    .filter((candidate) => existsSync(join(candidate, 'package.json')))
    .map((candidate) => realpathSync(candidate))
    .filter((candidate) => !candidate.split(sep).includes('node_modules'))
    .find((candidate) => readManifest(join(candidate, 'package.json')).fields.name === name);
  if (found || !/^(file|link|portal|workspace|catalog):/.test(range)) return found;
  throw new UserError(
    `${displayPath(folder)} depends on ${name} as "${range}", and there is no such package folder to copy.`,
  );
}

export function fromPath(workspace: Workspace, path: string): SourcePackage {
  const folder = resolve(workspace.root, path);
  const destinationOf = (name: string, files: Contents): string =>
    folderOf(workspace, name, name.startsWith('@components/') || declaresContract(files));

  const manifest = readPackageManifest(folder);
  const files = readPackageFiles(folder);
  const destination = destinationOf(manifest.name, files);
  const { root } = findWorkspace(folder);
  const rootRanges = allDependencies(readManifest(join(root, 'package.json')));
  const listed = allDependencies(manifest);
  const { peerDependencies = {}, peerDependenciesMeta = {} } = manifest.fields;

  let { text } = manifest;
  const needs: PackageSource[] = [];
  const libraries: Record<string, string> = {};
  for (const name of new Set([...Object.keys(listed), ...importedPackages(files)])) {
    const isOurs = name.startsWith('@de-comp/') && !/^(file|link):/.test(listed[name] ?? '');
    if (isOurs || name === manifest.name) continue;
    const sibling = findSibling(folder, root, name, listed[name]);
    if (!sibling) {
      const range = rootRanges[name] ?? peerDependencies[name];
      if (range && !(name in listed) && !/^(?!npm:)\w+:/.test(range)) libraries[name] = range;
      continue;
    }
    needs.push(pathSource(workspace, sibling));
    const range = `file:${relativePath(destination, destinationOf(name, readPackageFiles(sibling)))}`;
    for (const list of ['dependencies', 'devDependencies'] as const) {
      if (manifest.fields[list]?.[name]) text = replaceJson(text, [list, name], range);
    }
  }
  // npm fetches a missing peer from the registry, unless it is optional.
  if (runtime in peerDependencies && !(runtime in peerDependenciesMeta)) {
    text = appendJson(text, ['peerDependenciesMeta'], { [runtime]: { optional: true } });
  }
  return {
    source: { kind: 'path', path },
    name: manifest.name,
    folder: destination,
    files: { ...files, 'package.json': text },
    needs,
    libraries,
  };
}
