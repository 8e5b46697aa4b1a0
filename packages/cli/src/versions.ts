import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readManifest } from './manifest.ts';

/** The package.json that an import of `name` in `folder` finds, up to the project's root. */
export function findInstalled(root: string, folder: string, name: string): string | undefined {
  const path = join(folder, 'node_modules', name, 'package.json');
  if (existsSync(path)) return path;
  return folder === root ? undefined : findInstalled(root, dirname(folder), name);
}

export interface Version {
  /** As the user knows it: `18.2.0`, or `^18` before an install. */
  readonly text: string;
  readonly major: number;
  /** For a range, the highest that it allows. */
  readonly minor: number;
}

/** The version that is installed, or else what `range` says. `catalog:` and `*` say nothing. */
export function versionOf(
  root: string,
  folder: string,
  name: string,
  range: string,
): Version | undefined {
  const installed = findInstalled(root, folder, name);
  const text = String((installed && readManifest(installed).fields.version) ?? range);
  const [, caret, major, minor] = /^(?:(\^)|[~=])?(\d+)(?:\.(\d+))?\S*$/.exec(text) ?? [];
  if (major === undefined) return undefined;
  return { text, major: Number(major), minor: caret || !minor ? Infinity : Number(minor) };
}
