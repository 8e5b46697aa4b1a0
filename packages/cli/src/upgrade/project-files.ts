// Lists what the user has now. Links to folders are not followed.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { joinPath } from '../generator/files.ts';
import { isStrayFile } from '../stray-files.ts';

const holdsNoSource = (name: string): boolean =>
  /^(node_modules|dist|coverage|vendor|\..*)$/.test(name);

/** The folder of every package below the root, whether or not the workspace lists it. */
export function listPackages(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !holdsNoSource(entry.name))
    .flatMap(({ name }) => {
      const path = joinPath(folder, name);
      return existsSync(join(root, path, 'package.json')) ? path : listPackages(root, path);
    });
}

/**
 * A package's files, by their paths in it. Other packages and folders such as dist/ are left out,
 * unless one of the paths in `copied` is inside them.
 */
export function listFiles(folder: string, copied: readonly string[], prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const path = prefix + entry.name;
    if (!entry.isDirectory()) return copied.includes(path) || !isStrayFile(entry.name) ? path : [];
    const isOther = holdsNoSource(entry.name) || existsSync(join(folder, path, 'package.json'));
    const isSkipped = isOther && !copied.some((file) => file.startsWith(`${path}/`));
    return isSkipped ? [] : listFiles(folder, copied, `${path}/`);
  });
}
