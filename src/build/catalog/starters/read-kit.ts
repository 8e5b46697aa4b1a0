import { resolve } from 'node:path';
import { readText } from '../examples/disk.ts';
import { listPackages, readFolder, readSources, type Files } from '../examples/index.ts';
import type { Kit, KitPackage } from '../../../shared/starters/kit.ts';
import type { Manifest } from '../../../shared/starters/manifests.ts';
import { ownPackages, readTarball } from './tarballs.ts';

/** A template's names start with `_`, so that this repository's tools do not take them for configs. */
function readTemplate(name: string): Files {
  const files = Object.entries(readFolder(name, resolve('templates')));
  return Object.fromEntries(files.map(([path, text]) => [path.replace(`${name}/_`, ''), text]));
}

function readPackages(): KitPackage[] {
  return listPackages().map(({ name, directory }) => {
    const sources = readSources(directory);
    const extras = Object.entries(readFolder(directory)).filter(
      ([path]) => !(path in sources) && path !== `${directory}/example.json`,
    );
    return { name, directory, sources, extras: Object.fromEntries(extras) };
  });
}

/** The kit without its tarballs, which take a while to pack. */
export function readKitText(): Omit<Kit, 'vendor'> {
  const manifest = JSON.parse(readText('package.json', resolve('.'))) as Manifest;
  return {
    templates: { starter: readTemplate('starter'), lesson: readTemplate('lesson') },
    packages: readPackages(),
    ranges: { ...manifest.dependencies, ...manifest.devDependencies },
  };
}

export async function readKit(): Promise<Kit> {
  const vendor = await Promise.all(
    ownPackages.map(
      async (name) => [`vendor/de-comp-${name}.tgz`, await readTarball(name)] as const,
    ),
  );
  return { ...readKitText(), vendor: Object.fromEntries(vendor) };
}
