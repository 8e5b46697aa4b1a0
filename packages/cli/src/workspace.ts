// Finds the user's project on disk, and reads what the generator needs from it.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Files } from './generator/index.ts';
import { listedFolder, workspaceGlobs, type Manifest } from './generator/manifest.ts';
import { readManifest } from './manifest.ts';
import { UserError } from './user-error.ts';

/** Paths are absolute. */
export interface Workspace {
  readonly root: string;
  /** The folder that holds the component packages. */
  readonly components: string;
  /** The folder of each app. A project with no `apps/` is its own app. */
  readonly apps: readonly string[];
}

/** The files at the root that show which package manager the project uses. */
const packageManagerFiles = ['pnpm-workspace.yaml', '.yarnrc.yml', 'link-workspaces.cjs'];

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** A path relative to the root, with forward slashes, as src/generator expects. */
export function fromRoot({ root }: Workspace, path: string): string {
  return relative(root, path).split(sep).join('/');
}

/** The names of the folders in `folder` that are packages. */
export function packagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'package.json')));
}

/** The nearest package, or the workspace above it that lists it. */
function findRootManifest(start: string): Manifest {
  let nearest: Manifest | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    if (existsSync(path)) {
      const manifest = readManifest(path);
      nearest ??= manifest;
      const member = dirname(nearest.path);
      const lists = (glob: string): boolean => isInside(join(folder, glob.split('*')[0]!), member);
      if (workspaceGlobs(manifest).some(lists)) return manifest;
      if (manifest === nearest && manifest.fields.workspaces) return manifest;
      if (existsSync(join(folder, 'pnpm-workspace.yaml'))) return manifest;
    }
    if (folder === dirname(folder)) break;
  }
  if (nearest) return nearest;
  throw new UserError(
    `There is no package.json in ${start} or above it. Run this inside a project, or make one with "de-comp new".`,
  );
}

export function findWorkspace(start: string): Workspace {
  const manifest = findRootManifest(start);
  const root = dirname(manifest.path);
  const folderOf = (group: string): string => join(root, listedFolder(manifest, group) ?? group);
  const apps = packagesIn(folderOf('apps')).map((name) => join(folderOf('apps'), name));
  return { root, components: folderOf('components'), apps: apps.length > 0 ? apps : [root] };
}

function readText(path: string): string {
  if (path.endsWith(`${sep}package.json`)) return readManifest(path).text;
  const text = readFileSync(path, 'utf8');
  if (text.includes('\0')) throw new UserError(`${path} is not UTF-8. Save it as UTF-8.`);
  return text;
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
export function refuseOutside({ root }: Workspace, path: string): void {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const real = realpathSync(existing);
  if (!isInside(realpathSync(root), real)) {
    throw new UserError(`${path} leaves the project: it leads to ${real}. Nothing was written.`);
  }
}
