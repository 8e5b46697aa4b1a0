import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { readManifest, type Manifest } from './manifest.ts';
import { Refusal } from './refusal.ts';

/** The workspace that the generator writes into. */
export interface Project {
  readonly root: string;
  readonly manifest: Manifest;
  /** The folder that holds the component packages. */
  readonly components: string;
  /** Whether the manifest's `workspaces` already cover that folder. */
  readonly listsComponents: boolean;
  /** The folder of each app. A project with no `apps/` is its own app. */
  readonly apps: readonly string[];
}

export function isInside(folder: string, path: string): boolean {
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

/** The names of the folders in `folder` that are packages. */
export function packagesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder).filter((name) => existsSync(join(folder, name, 'package.json')));
}

function workspaceGlobs({ fields: { workspaces = [] } }: Manifest): string[] {
  const globs = Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? []);
  return globs.map((glob) => posix.normalize(glob).replace(/\/$/, ''));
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
    }
    if (folder === dirname(folder)) break;
  }
  if (nearest) return nearest;
  throw new Refusal(
    `There is no package.json in ${start} or above it. Run this inside a project, or make one with "de-comp new".`,
  );
}

export function findProject(start: string): Project {
  const manifest = findRootManifest(start);
  const root = dirname(manifest.path);
  const listed = (name: string): string | undefined =>
    workspaceGlobs(manifest)
      .find((glob) => `/${glob}`.endsWith(`/${name}/*`) && !/[*!{]/.test(glob.slice(0, -1)))
      ?.slice(0, -2);

  const appsFolder = join(root, listed('apps') ?? 'apps');
  const apps = packagesIn(appsFolder).map((name) => join(appsFolder, name));
  return {
    root,
    manifest,
    components: join(root, listed('components') ?? 'components'),
    listsComponents: listed('components') !== undefined,
    apps: apps.length > 0 ? apps : [root],
  };
}

/** Refuses a path that leaves the project, by `..` or through a link. */
export function refuseOutside({ root }: Project, path: string): void {
  let existing = path;
  while (!existsSync(existing)) existing = dirname(existing);
  const real = realpathSync(existing);
  if (!isInside(realpathSync(root), real)) {
    throw new Refusal(`${path} leaves the project, for ${real}. Nothing was written.`);
  }
}
