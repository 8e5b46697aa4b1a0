// Lists what the user has now.
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { joinPath } from '../generator/files.ts';
import { isStrayFile } from '../stray-files.ts';

const holdsNoSource = (name: string): boolean =>
  /^(node_modules|dist|coverage|vendor|\..*)$/.test(name);

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // A project may hold another user's folder, such as the data of a database in a container.
    if ((error as NodeJS.ErrnoException).code === 'EACCES') return [];
    throw error;
  }
}

/** The folder of every package below the root, whether or not the workspace lists it. */
export function listPackages(root: string, folder = ''): string[] {
  return entriesOf(join(root, folder))
    .filter((entry) => entry.isDirectory() && !holdsNoSource(entry.name))
    .flatMap(({ name }) => {
      const path = joinPath(folder, name);
      return existsSync(join(root, path, 'package.json')) ? path : listPackages(root, path);
    });
}

/**
 * A package's files, by their paths in it. Links to folders, other packages and folders such as
 * dist/ are left out, unless one of the paths in `copied` is inside them.
 */
export function listFiles(folder: string, copied: readonly string[], prefix = ''): string[] {
  return entriesOf(join(folder, prefix)).flatMap((entry) => {
    const path = prefix + entry.name;
    const holdsCopies = copied.some((file) => file.startsWith(`${path}/`));
    if (holdsCopies && !entry.isFile()) return listFiles(folder, copied, `${path}/`);
    if (!entry.isDirectory()) return copied.includes(path) || !isStrayFile(entry.name) ? path : [];
    const isOther = holdsNoSource(entry.name) || existsSync(join(folder, path, 'package.json'));
    return isOther ? [] : listFiles(folder, copied, `${path}/`);
  });
}
