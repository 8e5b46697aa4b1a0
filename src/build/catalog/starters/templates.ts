import { resolve } from 'node:path';
import { readFolder, readText } from '../examples/disk.ts';
import type { Files } from '../../../shared/example.ts';
import type { Manifest } from '../../../shared/starters/manifests.ts';

/** The files of `templates/<name>`. A leading `_` hides a config from this repository's tools. */
export function readTemplate(name: string): Files {
  const files = Object.entries(readFolder(name, resolve('templates')));
  return Object.fromEntries(
    files.map(([path, text]) => [path.slice(name.length + 1).replace(/(^|\/)_/g, '$1'), text]),
  );
}

/** Reads the package.json in a folder of this repository. */
export function readManifest(folder: string): Manifest {
  return JSON.parse(readText('package.json', resolve(folder))) as Manifest;
}
