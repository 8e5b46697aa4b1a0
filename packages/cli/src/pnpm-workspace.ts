import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isSeq, parseDocument } from 'yaml';
import { listedFolders, normalizeGlob } from './generator/manifest.ts';
import { UserError } from './user-error.ts';

/** The `packages` of a folder's pnpm-workspace.yaml, or `undefined` if it has no such file. */
export function readPnpmGlobs(folder: string): string[] | undefined {
  const path = join(folder, 'pnpm-workspace.yaml');
  if (!existsSync(path)) return undefined;
  const document = parseDocument(readFileSync(path, 'utf8'));
  const [error] = document.errors;
  if (error) {
    throw new UserError(
      `${path} is not valid YAML at line ${error.linePos?.[0].line}. Fix it, then try again.`,
    );
  }
  const globs = (document.toJS() as { packages?: unknown } | null)?.packages ?? [];
  if (!Array.isArray(globs) || globs.some((glob) => typeof glob !== 'string')) {
    throw new UserError(`${path} has "packages" that are not a list of folders.`);
  }
  return globs.map(normalizeGlob);
}

/** The text of pnpm-workspace.yaml with every package in the folder `group` listed. */
export function listForPnpm(text: string, group: string): string {
  const document = parseDocument(text);
  const packages = document.get('packages');
  const globs = isSeq(packages) ? (packages.toJSON() as string[]).map(normalizeGlob) : [];
  if (listedFolders(globs).includes(group)) return text;
  if (isSeq(packages)) packages.add(`${group}/*`);
  else document.set('packages', [`${group}/*`]);
  // The root was a single package, in which "pnpm add" has to go on working.
  if (globs.every((glob) => glob === '')) document.set('ignoreWorkspaceRootCheck', true);
  const edited = document.toString({ lineWidth: 0 });
  return text.includes('\r\n') ? edited.replace(/\r?\n/g, '\r\n') : edited;
}
