// Decides which packages a project gets, and which of its own stand in for them.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { displayPath, pathExists, type Change } from '../changes.ts';
import { filesIn } from '../generator/files.ts';
import { allDependencies, parseManifest } from '../generator/manifest.ts';
import { planPackages } from '../packages.ts';
import { parseRecord } from '../read-record.ts';
import { recordPath, recordText, type Source } from '../record.ts';
import { readTools } from '../tools.ts';
import { UserError } from '../user-error.ts';
import { findWorkspace, fromRoot, type Workspace } from '../workspace.ts';
import { adaptPackages, readPackage, textFiles } from './index.ts';
import { readPackageFiles } from './package-files.ts';
import type { PackageSource, SourcePackage } from './source-package.ts';

export function recordedSource({ root }: Workspace, folder: string): Source | undefined {
  const path = recordPath(folder);
  return existsSync(join(root, path)) ? parseRecord(root, path).source : undefined;
}

/** The starters and the library hold the same packages, under the same names. */
const isFromSite = (source?: Source): boolean =>
  source?.kind === 'starter' || (source?.kind === 'library' && source.as === undefined);

/** Whether the package is one of the site's, directly or by way of another project. */
function startedOnSite(workspace: Workspace, { source }: SourcePackage): boolean {
  if (source.kind !== 'path' || source.as !== undefined) return isFromSite(source);
  const folder = resolve(workspace.root, source.path);
  const other = findWorkspace(folder);
  return isFromSite(recordedSource(other, fromRoot(other, folder)));
}

/** Whether the folder that is in the package's place holds that package. */
function isAlreadyThere(workspace: Workspace, wanted: SourcePackage): boolean {
  const { source, folder } = wanted;
  if (!existsSync(join(workspace.root, folder, 'package.json'))) return false;
  const recorded = recordedSource(workspace, folder);
  return (
    isDeepStrictEqual(recorded, source) ||
    (source.kind === 'path' && source.path === folder) ||
    (isFromSite(recorded) && startedOnSite(workspace, wanted)) ||
    isDeepStrictEqual(
      readPackageFiles(join(workspace.root, folder)),
      filesIn(adaptPackages(workspace, [wanted]).files, folder),
    )
  );
}

const describeSource = (source: Source): string =>
  source.kind === 'path' ? source.path : `the site's ${source.name}`;

/** What stands in the way of a new package, if anything. */
function findClash({ root }: Workspace, { folder, name }: SourcePackage): string | undefined {
  if (pathExists(join(root, folder))) return `${displayPath(join(root, folder))} already exists`;
  const installed = join(root, 'node_modules', name);
  return existsSync(installed)
    ? `The project already has a package called ${name}, at ${displayPath(realpathSync(installed))}`
    : undefined;
}

function choose(
  workspace: Workspace,
  sources: readonly PackageSource[],
): { added: SourcePackage[]; reused: SourcePackage[] } {
  const [added, reused]: [SourcePackage[], SourcePackage[]] = [[], []];
  const queue = sources.map((source): [PackageSource, neededBy?: string] => [source]);
  // This loop also visits what it adds.
  for (const [source, neededBy] of queue) {
    if ([...added, ...reused].some((seen) => isDeepStrictEqual(seen.source, source))) continue;
    const wanted = readPackage(workspace, source);
    const rival = added.find(({ folder }) => folder === wanted.folder);
    if (rival && startedOnSite(workspace, rival) && startedOnSite(workspace, wanted)) continue;
    if (isAlreadyThere(workspace, wanted)) {
      reused.push(wanted);
      continue;
    }
    const clash = rival
      ? `${wanted.folder} would hold ${describeSource(rival.source)}`
      : findClash(workspace, wanted);
    if (clash) {
      const advice = neededBy
        ? `, which ${neededBy} needs. Nothing was written.\nRename one of the two, then try again.`
        : '. Nothing was written.\nChoose another name with --as <name>.';
      throw new UserError(`${clash}, and that is not ${describeSource(source)}${advice}`);
    }
    added.push(wanted);
    for (const need of wanted.needs) queue.push([need, wanted.name]);
  }
  return { added, reused };
}

/** The libraries that a package lists for itself and that it would not find in node_modules. */
function missingLibraries({ root }: Workspace, { files }: SourcePackage): string[] {
  return Object.entries(allDependencies(parseManifest('', files['package.json'] as string)))
    .filter(
      ([name, range]) =>
        !range.startsWith('file:') && !existsSync(join(root, 'node_modules', name)),
    )
    .map(([name]) => name);
}

/** A package that the user deleted may have left its record behind. */
function writeRecord(path: string, content: string): Change {
  return existsSync(path)
    ? { kind: 'edit', path, content, before: readFileSync(path, 'utf8') }
    : { kind: 'create', path, content };
}

export interface CopiesPlan {
  readonly changes: Change[];
  /** With their files as they are written. */
  readonly added: SourcePackage[];
  readonly reused: SourcePackage[];
  readonly notes: string[];
  /** The libraries that the package manager has to fetch. */
  readonly newLibraries: string[];
}

/** Every change that copying these sources takes, with all that they need. Writes nothing. */
export function planCopies(workspace: Workspace, sources: readonly PackageSource[]): CopiesPlan {
  const { root } = workspace;
  const { added: chosen, reused } = choose(workspace, sources);
  const { files, notes, libraries, testLibraries } = adaptPackages(workspace, chosen);
  const added = chosen.map((copy) => ({ ...copy, files: filesIn(files, copy.folder) }));
  const changes = planPackages(workspace, textFiles(files), libraries, testLibraries);
  for (const [path, content] of Object.entries(files)) {
    if (typeof content !== 'string')
      changes.push({ kind: 'create', path: join(root, path), content });
  }
  for (const copy of added) {
    changes.push(writeRecord(join(root, recordPath(copy.folder)), recordText(copy)));
  }
  const { dependencies = {} } = readTools(root);
  const forRoot = Object.keys({ ...libraries, ...testLibraries }).filter(
    (name) => !(name in dependencies),
  );
  const forPackages = chosen.flatMap((copy) => missingLibraries(workspace, copy));
  return {
    changes,
    added,
    reused,
    notes,
    newLibraries: [...new Set([...forPackages, ...forRoot])],
  };
}
