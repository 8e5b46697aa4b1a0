// Finds the user's project on disk, and reads what the generator needs from it.
import { isUtf8 } from 'node:buffer';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Files } from './generator/index.ts';
import { listedFolders, workspaceGlobs, type Manifest } from './generator/manifest.ts';
import { readManifest } from './manifest.ts';
import { readPnpmGlobs } from './pnpm-workspace.ts';
import { isStrayFile } from './stray-files.ts';
import { UserError } from './user-error.ts';

/** Paths are absolute. */
export interface Workspace {
  readonly root: string;
  /** The folder that holds the component packages. */
  readonly components: string;
  /** The folder of each app. */
  readonly apps: readonly string[];
}

/** The files at the root that show which package manager the project uses. */
const packageManagerFiles = [
  'pnpm-workspace.yaml',
  '.yarnrc',
  '.yarnrc.yml',
  'link-workspaces.cjs',
];

export const withSlashes = (path: string): string => path.split(sep).join('/');

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A path relative to the root, with forward slashes, as src/generator expects. */
export function fromRoot({ root }: Workspace, path: string): string {
  return withSlashes(relative(root, path));
}

/** The names of the folders in `folder` that are packages. */
export function packagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'package.json')));
}

/** The nearest package, and the root: the workspace above that lists it, or else itself. */
function findManifests(start: string): { nearest: Manifest; root: Manifest } {
  let nearest: Manifest | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    if (existsSync(path)) {
      const manifest = readManifest(path);
      nearest ??= manifest;
      const member = dirname(nearest.path);
      const lists = (glob: string): boolean => isInside(join(folder, glob.split('*')[0]!), member);
      const isRoot =
        workspaceGlobs(manifest).some(lists) ||
        (manifest === nearest && manifest.fields.workspaces) ||
        existsSync(join(folder, 'pnpm-workspace.yaml'));
      if (isRoot) return { nearest, root: manifest };
    }
    if (folder === dirname(folder)) break;
  }
  if (nearest) return { nearest, root: nearest };
  throw new UserError(
    `There is no package.json in ${start} or above it. Run this inside a project, or make one with "de-comp new".`,
  );
}

export const groups = ['components', 'data', 'shared'];

const canBeApp = (folder: string): boolean => !groups.includes(basename(dirname(folder)));

/** Where an app keeps its code. A Next.js app may have app/ or pages/ at its top, and no src/. */
export function sourceFolder(app: string): string {
  const has = (name: string): boolean => existsSync(join(app, name));
  return !has('src') && (has('app') || has('pages')) ? app : join(app, 'src');
}

function holdsOnlyPackages(folder: string): boolean {
  if (!existsSync(folder)) return true;
  if (!statSync(folder).isDirectory()) return false;
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && !isStrayFile(name));
  return names.length === packagesIn(folder).length;
}

/** The folder for the groups of packages, in a project that lists none: the first that is free. */
function chooseHome(root: string): string {
  // Where an app's code is at the root, components/ is its own, or shadcn/ui will make it so.
  const homes = [...(sourceFolder(root) === root ? [] : [root]), join(root, 'packages')];
  const isFree = (home: string): boolean =>
    groups.every((group) => holdsOnlyPackages(join(home, group)));
  return homes.find(isFree) ?? join(root, 'de-comp');
}

export function findWorkspace(start: string): Workspace {
  const manifests = findManifests(start);
  const root = dirname(manifests.root.path);
  const current = dirname(manifests.nearest.path);
  const globs = [...workspaceGlobs(manifests.root), ...(readPnpmGlobs(root) ?? [])];
  const listed = listedFolders(globs).map((folder) => join(root, folder));
  const folderOf = (group: string): string | undefined =>
    listed.find((folder) => basename(folder) === group);
  const membersOf = (folder: string): string[] =>
    packagesIn(folder).map((name) => join(folder, name));

  const apps = membersOf(folderOf('apps') ?? join(root, 'apps'));
  // With no `apps/`, a root that has source is the app. Otherwise any of its packages may be.
  if (apps.length === 0 && !existsSync(sourceFolder(root))) {
    apps.push(...listed.flatMap(membersOf).filter(canBeApp));
  }
  if (current !== root && canBeApp(current)) apps.push(current);
  return {
    root,
    components: folderOf('components') ?? join(chooseHome(root), 'components'),
    apps: apps.length > 0 ? [...new Set(apps)] : [root],
  };
}

/** The folder for packages of a kind. The three are siblings, so `../../data/x` holds anywhere. */
export function groupFolder({ components }: Workspace, group: string): string {
  return join(dirname(components), group);
}

function readText(path: string): string {
  if (path.endsWith(`${sep}package.json`)) return readManifest(path).text;
  const bytes = readFileSync(path);
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString();
  throw new UserError(`${path} is not UTF-8. Save it as UTF-8.`);
}

/** A component's package.json and its TypeScript source. */
export function componentPaths(folder: string): string[] {
  const src = join(folder, 'src');
  const entries = existsSync(src) ? readdirSync(src, { recursive: true, withFileTypes: true }) : [];
  const sources = entries
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.tsx?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  return [join(folder, 'package.json'), ...sources];
}

/** The root's own files, and those of `paths` that exist. */
export function readFiles(workspace: Workspace, paths: readonly string[] = []): Files {
  const own = ['package.json', ...packageManagerFiles].map((name) => join(workspace.root, name));
  return Object.fromEntries(
    [...own, ...paths]
      .filter((path) => existsSync(path))
      .map((path) => [fromRoot(workspace, path), readText(path)]),
  );
}

/** Refuses a path that leaves the project, by `..` or through a link. */
export function refuseOutside({ root }: Pick<Workspace, 'root'>, path: string): void {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const real = realpathSync(existing);
  if (!isInside(realpathSync(root), real)) {
    throw new UserError(`${path} leaves the project: it leads to ${real}. Nothing was written.`);
  }
}
