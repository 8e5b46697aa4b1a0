// Puts packages into a project. Each is a member of the root's workspace, so it is linked, never
// copied, and it finds React and the runtime in the root's node_modules, as the app does.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathExists, type Change } from './changes.ts';
import { addDependencies } from './generator/dependencies.ts';
import { joinPath, type Files } from './generator/files.ts';
import { appendJson } from './generator/json-edit.ts';
import { listedFolders, parseManifest, workspaceGlobs } from './generator/manifest.ts';
import type { PackageManager } from './generator/tools.ts';
import { detectPackageManager } from './package-manager.ts';
import { listForPnpm } from './pnpm-workspace.ts';
import { UserError } from './user-error.ts';
import { readFiles, type Workspace } from './workspace.ts';

const manifestFile = 'package.json';
const pnpmFile = 'pnpm-workspace.yaml';

/** The edits to the root's own files that make every package in the folder `group` a member. */
export function listGroup(files: Files, group: string, manager: PackageManager): Files {
  const edited = { ...files };
  const manifest = parseManifest(manifestFile, files[manifestFile]!);
  const { workspaces, private: isPrivate } = manifest.fields;
  if (manager === 'pnpm' || pnpmFile in files) {
    edited[pnpmFile] = listForPnpm(files[pnpmFile] ?? '', group);
  }
  if (manager === 'pnpm' && !workspaces) return edited;
  if (listedFolders(workspaceGlobs(manifest)).includes(group)) return edited;

  let { text } = manifest;
  if (manager === 'yarn' && !workspaces) {
    // Yarn 1 has workspaces only in a private package, and "yarn add" has to go on working in it.
    if (isPrivate === false) {
      throw new UserError(
        'package.json has "private": false, and Yarn 1 links packages only in a private project. Set it to true. Nothing was written.',
      );
    }
    if (isPrivate === undefined) text = appendJson(text, [], { private: true });
    edited['.yarnrc'] =
      `${files['.yarnrc']?.replace(/(?<=.)(?<!\n)$/, '\n') ?? ''}` +
      '--add.ignore-workspace-root-check true\n--remove.ignore-workspace-root-check true\n';
  }
  const location = Array.isArray(workspaces ?? []) ? ['workspaces'] : ['workspaces', 'packages'];
  return { ...edited, [manifestFile]: appendJson(text, location, [`${group}/*`]) };
}

/** The changes that turn `before`, as it was read, into `after`. Paths are from the root. */
export function changesBetween({ root }: Workspace, before: Files, after: Files): Change[] {
  return Object.entries(after)
    .filter(([path, content]) => content !== before[path])
    .map(([path, content]) =>
      before[path] === undefined
        ? { kind: 'create', path: join(root, path), content }
        : { kind: 'edit', path: join(root, path), content, before: before[path] },
    );
}

/**
 * Every change that new packages need: their files, their place in the workspace, and the links
 * that an install would make.
 *
 * @param files The packages' files, adapted to the project's tools, by their path from the root.
 * @param libraries Ranges of libraries that they import. The root gets those that it lacks.
 * @param testLibraries The same for their tests.
 */
export function planPackages(
  workspace: Workspace,
  files: Files,
  libraries: Readonly<Record<string, string>> = {},
  testLibraries: Readonly<Record<string, string>> = {},
): Change[] {
  const { root } = workspace;
  const manager = detectPackageManager(root);
  const before = readFiles(workspace);

  let own = addDependencies(before, manifestFile, libraries);
  own = addDependencies(own, manifestFile, testLibraries, 'devDependencies');
  const links: Change[] = [];
  for (const path of Object.keys(files).filter((path) => path.endsWith('/package.json'))) {
    own = listGroup(own, joinPath(path, '../..'), manager);
    const link = join(root, 'node_modules', parseManifest(path, files[path]!).fields.name!);
    if (existsSync(join(root, 'node_modules')) && !pathExists(link)) {
      links.push({ kind: 'link', path: link, target: join(root, path, '..') });
    }
  }
  return [...changesBetween(workspace, before, { ...files, ...own }), ...links];
}
