import { createHash } from 'node:crypto';
import { listPackages, readFolder, readSources } from '../examples/index.ts';
import type { Kit, KitPackage } from '../../../shared/starters/kit.ts';
import { lockEntryOf, type LockEntry } from '../../../shared/starters/lock.ts';
import { assertPinned, listRequirements, pinsFolder, readLockEntries } from './pins.ts';
import { ownPackages, readTarball, type OwnPackage } from './tarballs.ts';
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
    const path = `vendor/de-comp-${folder}.tgz`;
    const tarball = (vendor[path] = tarballs[index]!);
    const {
      name,
      version,
      devDependencies: _notInstalled,
      ...fields
    } = lockEntryOf(readManifest(`packages/${folder}`));
    pins[`node_modules/${name}`] = {
      version,
      resolved: `file:${path}`,
      integrity: `sha512-${createHash('sha512').update(tarball).digest('base64')}`,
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
