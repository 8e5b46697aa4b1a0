// Our packages are in no registry, so a project keeps their tarballs in vendor/.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Change } from './changes.ts';
import { ownPackages, packCommand, vendorPath, type OwnPackage } from './library-file.ts';
import { readLibrary, readLibraryFile } from './library.ts';
import { detectPackageManager } from './package-manager.ts';

export interface VendoredPackage {
  /** Such as `@de-comp/runtime`. */
  readonly name: string;
  readonly version: string;
  readonly tarball: Uint8Array;
  /** From the project's root, with forward slashes. */
  readonly path: string;
  /** For the package.json at the root. */
  readonly range: string;
}

function tarballOf(name: OwnPackage): Uint8Array {
  if (name === 'cli') return packCommand(readLibraryFile(), readLibrary());
  return Buffer.from(readLibrary().tarballs[name], 'base64');
}

/** Another build of the same version may have the usual name, and npm would keep that one. */
function choosePath(root: string, usual: string, tarball: Uint8Array): string {
  const hash = createHash('sha256').update(tarball).digest('hex').slice(0, 8);
  const unique = usual.replace(/\.tgz$/, `-${hash}.tgz`);
  // Yarn 1 even takes the tarball of that name which any other project on the machine had.
  const isTaken = existsSync(join(root, usual))
    ? !readFileSync(join(root, usual)).equals(tarball)
    : detectPackageManager(root) === 'yarn';
  return isTaken || existsSync(join(root, unique)) ? unique : usual;
}

/** Puts this version's tarballs in the vendor/ of `root`, apart from those that are there. */
export function planVendor(
  root: string,
  names: readonly OwnPackage[] = ownPackages,
): { packages: VendoredPackage[]; changes: Change[] } {
  const { version } = readLibrary();
  const packages = names.map((name) => {
    const tarball = tarballOf(name);
    const path = choosePath(root, vendorPath(name, version), tarball);
    return { name: `@de-comp/${name}`, version, tarball, path, range: `file:${path}` };
  });
  const changes = packages
    .map(({ path, tarball }): Change => ({
      kind: 'create',
      path: join(root, path),
      content: tarball,
    }))
    .filter(({ path }) => !existsSync(path));
  return { packages, changes };
}
