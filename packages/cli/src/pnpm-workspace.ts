import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { normalizeGlob } from './generator/manifest.ts';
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
