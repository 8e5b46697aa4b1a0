// The runtime, the lint rules and the command, as a project depends on them and has them installed.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parseTar } from 'nanotar';
import { displayPath } from '../changes.ts';
import { joinPath, relativePath } from '../generator/files.ts';
import { workspaceGlobs } from '../generator/manifest.ts';
import { ownPackages } from '../library-file.ts';
import { readManifest } from '../manifest.ts';
import { readPnpmGlobs } from '../pnpm-workspace.ts';
import { UserError } from '../user-error.ts';
import { planVendor, type VendoredPackage } from '../vendor.ts';
import { findInstalled } from '../versions.ts';
import { isInside } from '../workspace.ts';
import type { Draft } from './draft.ts';
import { editManifest } from './merge-manifest.ts';
import { hasMarkers } from './merge-text.ts';
import { listPackages } from './project-files.ts';

/** A line of a package.json that names one of our packages. */
interface Dependency {
  /** The folder of that package.json, from the root. */
  readonly folder: string;
  readonly list: string;
  readonly name: string;
  readonly range: string;
}

/** The root, and the packages of its workspace. */
function listMembers(root: string): string[] {
  const rootManifest = readManifest(join(root, 'package.json'));
  const globs = [...workspaceGlobs(rootManifest), ...(readPnpmGlobs(root) ?? [])];
  const isMember = (folder: string): boolean =>
    globs.some((glob) => isInside(join(root, glob.split('*')[0]!), join(root, folder)));
  return ['', ...listPackages(root).filter(isMember)];
}

function findDependencies(draft: Draft): Dependency[] {
  return listMembers(draft.root).flatMap((folder) => {
    const path = joinPath(folder, 'package.json');
    if (hasMarkers(draft.readText(path) ?? '')) return [];
    const { fields } = readManifest(join(draft.root, path));
    return (['dependencies', 'devDependencies'] as const).flatMap((list) =>
      ownPackages.flatMap((short) => {
        const name = `@de-comp/${short}`;
        const range = fields[list]?.[name];
        // A member's other ranges, such as "*", are met by the root's copy.
        const counts = typeof range === 'string' && (folder === '' || range.includes('.tgz'));
        return counts ? { folder, list, name, range } : [];
      }),
    );
  });
}

/** By their paths in the package. */
function unpack(tarball: Uint8Array): Map<string, Buffer> {
  // A copy, because nanotar reads the whole of the memory that a small Buffer shares with others.
  const files = parseTar(new Uint8Array(gunzipSync(tarball))).filter(({ type }) => type === 'file');
  return new Map(
    files.map(({ name, data }) => [name.replace(/^[^/]+\//, ''), Buffer.from(data ?? [])]),
  );
}

function versionIn(manifest: Buffer | undefined): string {
  return (JSON.parse(String(manifest)) as { version: string }).version;
}

/** The tarball is asked first, because node_modules may be from before the last `git pull`. */
function currentVersion(root: string, { folder, name, range }: Dependency): string | undefined {
  try {
    const tarball = readFileSync(resolve(root, folder, range.replace(/^file:/, '')));
    return versionIn(unpack(tarball).get('package.json'));
  } catch {
    const installed = findInstalled(root, join(root, folder), name);
    const named = /\d+\.\d+\.\d+/.exec(range)?.[0];
    return named ?? (installed && readManifest(installed).fields.version);
  }
}

const isLater = (a: string, b: string): boolean =>
  a.split('-')[0]!.localeCompare(b.split('-')[0]!, 'en', { numeric: true }) > 0;

/** Puts this version's tarball in vendor/ for each package that the project has, and names it. */
export function planOwnPackages(draft: Draft): VendoredPackage[] {
  const { root } = draft;
  const dependencies = findDependencies(draft);
  const used = ownPackages.filter((short) =>
    dependencies.some(({ name }) => name === `@de-comp/${short}`),
  );
  if (used.length === 0) {
    throw new UserError(
      `${displayPath(join(root, 'package.json'))} does not depend on @de-comp/runtime, so there is nothing to upgrade. To set this project up, run "de-comp init".`,
    );
  }
  const { packages } = planVendor(root, used);
  for (const { name, version, path, tarball } of packages) {
    draft.write(path, tarball);
    for (const dependency of dependencies.filter((other) => other.name === name)) {
      const current = currentVersion(root, dependency);
      if (current && isLater(current, version)) {
        throw new UserError(
          `This project has ${name} ${current}, and this command is version ${version}. It does not downgrade. Run the command of version ${current} or later. Nothing was written.`,
        );
      }
      const { folder, list } = dependency;
      const manifest = joinPath(folder, 'package.json');
      const edit = { path: [list, name], value: `file:${relativePath(folder, path)}` };
      draft.write(manifest, editManifest(draft.readText(manifest)!, [edit]));
    }
  }
  return packages;
}

/** Our tarballs in vendor/ that no package.json names any longer. Paths are from the root. */
export function findReplacedTarballs(draft: Draft): string[] {
  const { root } = draft;
  if (!existsSync(join(root, 'vendor'))) return [];
  const manifests = ['', ...listPackages(root)].map((folder) => joinPath(folder, 'package.json'));
  const text = [...manifests, 'pnpm-workspace.yaml'].map((path) => draft.readText(path)).join();
  const ours = new RegExp(`^de-comp-(${ownPackages.join('|')})(-\\d[\\w.-]*)?\\.tgz$`);
  return readdirSync(join(root, 'vendor'))
    .filter((file) => ours.test(file) && !text.includes(file))
    .map((file) => `vendor/${file}`);
}

function findDifference(installed: string, files: Map<string, Buffer>): string | undefined {
  return [...files].find(([path, content]) => {
    const file = join(installed, path);
    if (!existsSync(file)) return true;
    // A package manager may rewrite the rest of package.json.
    const found = readFileSync(file);
    return path === 'package.json'
      ? versionIn(found) !== versionIn(content)
      : !found.equals(content);
  })?.[0];
}

/** Compares, file by file, each copy that the workspace would load with its tarball. */
export function checkInstalled(root: string, packages: readonly VendoredPackage[]): string[] {
  const members = listMembers(root);
  return packages.flatMap(({ name, path, tarball }) => {
    const files = unpack(tarball);
    const copies = new Set(
      members.flatMap((folder) => findInstalled(root, join(root, folder), name) ?? []),
    );
    if (copies.size === 0) return `${name} is not installed.`;
    return [...copies].map(dirname).flatMap((installed) => {
      const file = findDifference(installed, files);
      return file ? `${displayPath(join(installed, file))} is not as in ${path}.` : [];
    });
  });
}
