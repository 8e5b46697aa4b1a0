// What a source would put into a project today. `add` writes that, and `upgrade` merges with it.
import { isTestCode } from '../generator/adapt-tests.ts';
import { adaptFiles } from '../generator/dependencies.ts';
import type { Files } from '../generator/files.ts';
import type { Contents } from '../record.ts';
import { readTools } from '../tools.ts';
import type { Workspace } from '../workspace.ts';
import { fromLibrary } from './from-library.ts';
import { fromPath, replaceJson } from './from-path.ts';
import { importedPackages, isCode, renameImports } from './imports.ts';
import { folderOf, type PackageSource, type SourcePackage } from './source-package.ts';

function renamed(workspace: Workspace, original: SourcePackage, as: string): SourcePackage {
  const name = `@components/${as}`;
  const files = Object.entries(original.files).map(([path, text]) => {
    if (typeof text !== 'string') return [path, text];
    if (path === 'package.json') return [path, replaceJson(text, ['name'], name)];
    return [path, isCode(path) ? renameImports(text, original.name, name) : text];
  });
  return {
    ...original,
    source: { ...original.source, as },
    name,
    folder: folderOf(workspace, name, true),
    files: Object.fromEntries(files) as Contents,
  };
}

/** One package, without those that it needs. Throws a `UserError` if the source is gone. */
export function readPackage(workspace: Workspace, source: PackageSource): SourcePackage {
  const original =
    source.kind === 'library'
      ? fromLibrary(workspace, source.name)
      : fromPath(workspace, source.path);
  return source.as === undefined ? original : renamed(workspace, original, source.as);
}

type Ranges = Record<string, string>;

export interface Adapted {
  /** By their paths from the project's root. */
  readonly files: Contents;
  /** Why tests were left out, if any were. */
  readonly notes: string[];
  /** What the files import from the project's root, and what only their tests do. */
  readonly libraries: Ranges;
  readonly testLibraries: Ranges;
}

const select = (files: Contents, test: (path: string) => boolean): Contents =>
  Object.fromEntries(Object.entries(files).filter(([path]) => test(path)));

export const textFiles = (files: Contents): Files =>
  select(files, (path) => typeof files[path] === 'string') as Files;

/** The packages as this project's package manager and test runner need them. */
export function adaptPackages(workspace: Workspace, packages: readonly SourcePackage[]): Adapted {
  const all: Contents = Object.fromEntries(
    packages.flatMap(({ folder, files }) =>
      Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]),
    ),
  );
  const offered = Object.assign({}, ...packages.map(({ libraries }) => libraries)) as Ranges;
  const tools = readTools(workspace.root);
  // A project with a test runner gets the libraries that the tests need.
  const dependencies = { ...offered, ...tools.dependencies };
  const { files, notes } = adaptFiles(textFiles(all), { ...tools, dependencies });

  const rangesFor = (importers: Contents): Ranges =>
    Object.fromEntries(
      importedPackages(importers).flatMap((name) => (offered[name] ? [[name, offered[name]]] : [])),
    );
  return {
    files: { ...select(all, (path) => typeof all[path] !== 'string'), ...files },
    notes,
    libraries: rangesFor(select(files, (path) => !isTestCode(path))),
    testLibraries: rangesFor(select(files, isTestCode)),
  };
}
