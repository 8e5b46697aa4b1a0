import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { textOf, type Contents } from '../record.ts';
import { isStrayFile } from '../stray-files.ts';
import { UserError } from '../user-error.ts';

/** Installed or private files, at any depth. */
const isLocal = (name: string): boolean =>
  /^(node_modules|\.git|\.de-comp|\.env(\..*)?|\.npmrc)$/.test(name) || isStrayFile(name);

/** Only beside package.json: `src/build/` is source. */
const isOutput = (name: string): boolean =>
  /^(dist|build|out|coverage|storybook-static|\.(cache|next|turbo|yarn))$/.test(name) ||
  /^(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/.test(name);

function read(folder: string, prefix: string): [string, string | Uint8Array][] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isLocal(name) && (prefix !== '' || !isOutput(name)))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry): [string, string | Uint8Array][] => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return read(path, `${prefix}${entry.name}/`);
      if (!entry.isFile()) {
        throw new UserError(`${path} is a link or a special file. Only plain files can be copied.`);
      }
      const bytes = readFileSync(path);
      return [[prefix + entry.name, textOf(bytes) ?? bytes]];
    });
}

/** A package's own files, by their paths in it. */
export const readPackageFiles = (folder: string): Contents => Object.fromEntries(read(folder, ''));
