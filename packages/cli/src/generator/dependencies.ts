import { applyEdits, modify } from 'jsonc-parser';
import { adaptTests } from './adapt-tests.ts';
import { joinPath, relativePath, type Files } from './files.ts';
import { appendJson } from './json-edit.ts';
import { allDependencies, parseManifest } from './manifest.ts';
import type { Tools } from './tools.ts';

/**
 * The range with which the package in the folder `from` depends on the one in `to`. It is never a
 * version, which could send the package manager to a registry.
 */
export function localRange({ manager, linksFolders }: Tools, from: string, to: string): string {
  if (linksFolders) return `file:${relativePath(from, to)}`;
  return manager === 'yarn' ? `link:${relativePath(from, to)}` : 'workspace:*';
}

function adaptManifest(path: string, text: string, tools: Tools): string {
  if (tools.linksFolders) return text;
  const folder = joinPath(path, '..');
  let adapted = text.replace(/"(?:file|link):(\.\.\/[^"]*)(?<!\.tgz)"/g, (_, to: string) =>
    JSON.stringify(localRange(tools, folder, joinPath(folder, to))),
  );
  if (tools.manager !== 'pnpm') return adapted;
  // pnpm installs a member's peers for it alone, even optional ones: a second React, and whatever a
  // registry has under the runtime's name. It leaves those that only peerDependenciesMeta names.
  const { peerDependencies = {}, peerDependenciesMeta = {} } = parseManifest(path, text).fields;
  for (const name of Object.keys(peerDependencies)) {
    if (name in peerDependenciesMeta) continue;
    adapted = appendJson(adapted, ['peerDependenciesMeta'], { [name]: { optional: true } });
  }
  return applyEdits(adapted, modify(adapted, ['peerDependencies'], undefined, {}));
}

/** New files, by their path from the root, as a project with these tools needs them. */
export function adaptFiles(source: Files, tools: Tools): { files: Files; notes: string[] } {
  const { files, notes } = adaptTests(source, tools);
  const entries = Object.entries(files).map(([path, text]) => [
    path,
    path.endsWith('/package.json') ? adaptManifest(path, text, tools) : text,
  ]);
  return { files: Object.fromEntries(entries) as Files, notes };
}

/** Adds to the package.json at `path` the dependencies that it lacks. Returns all of `files`. */
export function addDependencies(
  files: Files,
  path: string,
  ranges: Readonly<Record<string, string>>,
  list: 'dependencies' | 'devDependencies' = 'dependencies',
): Files {
  if (files[path] === undefined) return files;
  const present = allDependencies(parseManifest(path, files[path]));
  const missing = Object.entries(ranges).filter(([name]) => !(name in present));
  if (missing.length === 0) return files;
  return { ...files, [path]: appendJson(files[path], [list], Object.fromEntries(missing)) };
}
