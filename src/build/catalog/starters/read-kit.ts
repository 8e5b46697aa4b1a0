import { integrityOf, ownPackages, vendorPath, type OwnPackage } from '@de-comp/cli/library-file';
import { listPackages, readFolder, readSources } from '../examples/index.ts';
import type { Kit, KitPackage } from '../../../shared/starters/kit.ts';
import { lockEntryOf, type LockEntry } from '../../../shared/starters/lock.ts';
import { assertPinned, listRequirements, pinsFolder, readLockEntries } from './pins.ts';
import { readTarball } from './tarballs.ts';
import { readManifest, readTemplate } from './templates.ts';

export function readPackages(): KitPackage[] {
  return listPackages().map(({ name, directory }) => {
    const sources = readSources(directory);
    const extras = Object.entries(readFolder(directory)).filter(
      ([path]) => !(path in sources) && path !== `${directory}/example.json`,
    );
    return { name, directory, sources, extras: Object.fromEntries(extras) };
  });
}

/** `pack` gives the tarball of one of our packages. Tests pass a quicker one. */
export async function readKit(
  pack: (name: OwnPackage) => Promise<Uint8Array> = readTarball,
): Promise<Kit> {
  const pins: Record<string, LockEntry> = { ...readLockEntries(pinsFolder) };
  assertPinned(listRequirements(), pins);

  const tarballs = await Promise.all(ownPackages.map(pack));
  const vendor: Record<string, Uint8Array> = {};
  for (const [index, folder] of ownPackages.entries()) {
    const {
      name,
      version,
      devDependencies: _notInstalled,
      ...fields
    } = lockEntryOf(readManifest(`packages/${folder}`));
    const path = vendorPath(folder, version!);
    const tarball = (vendor[path] = tarballs[index]!);
    pins[`node_modules/${name}`] = {
      version,
      resolved: `file:${path}`,
      integrity: integrityOf(tarball),
      ...fields,
    };
  }
  return {
    templates: { starter: readTemplate('starter'), lesson: readTemplate('lesson') },
    packages: readPackages(),
    pins,
    vendor,
  };
}
