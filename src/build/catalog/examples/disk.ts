import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withoutTests, type Files } from '../../../shared/example.ts';
import { isStrayFile } from '@de-comp/cli/stray-files';
import { stripRegionMarkers } from './regions.ts';

// From the working directory, because Astro moves this module when it bundles the site.
export const examplesDirectory = resolve('examples');

const generated = new Set(['node_modules', 'dist']);

const isIgnored = (name: string): boolean => generated.has(name) || isStrayFile(name);

/** The names of the folders in `directory`, which is relative to `root`. */
export function listFolders(directory: string, root = examplesDirectory): string[] {
  if (!existsSync(join(root, directory))) return [];
  return readdirSync(join(root, directory), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isIgnored(entry.name))
    .map((entry) => entry.name)
    .sort();
}

/** A file's text with LF line ends, whatever the checkout has. */
export function readText(path: string, root = examplesDirectory): string {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}

/** Every file under `directory`, tests and manifests included, without region markers. */
export function readFolder(directory: string, root = examplesDirectory): Files {
  const files: Record<string, string> = {};
  for (const entry of readdirSync(join(root, directory), { withFileTypes: true })) {
    const path = `${directory}/${entry.name}`;
    if (isIgnored(entry.name)) continue;
    if (entry.isDirectory()) Object.assign(files, readFolder(path, root));
    else files[path] = stripRegionMarkers(readText(path, root));
  }
  return files;
}

const editable = /\.(tsx?|json|css)$/;

/** The files of a package's or example's `src/` that an editor can show, tests included. */
export function readEditableFiles(directory: string, root = examplesDirectory): Files {
  if (!existsSync(join(root, directory, 'src'))) return {};
  const files = Object.entries(readFolder(`${directory}/src`, root));
  return Object.fromEntries(files.filter(([path]) => editable.test(path)));
}

/** The files of a package's or example's `src/`, without its tests. */
export function readSources(directory: string, root = examplesDirectory): Files {
  return withoutTests(readEditableFiles(directory, root));
}
