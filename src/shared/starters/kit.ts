import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Files } from '../example.ts';
import type { LockEntries } from './lock.ts';

/** A workspace package of the examples. Paths start with its directory. */
export interface KitPackage {
  readonly name: string;
  readonly directory: string;
  /** The files that the playground shows. */
  readonly sources: Files;
  /** The rest: package.json, tests, fixtures, index.html. */
  readonly extras: Files;
}

/** Everything that it takes to turn any example into a project, at build time or in a browser. */
export interface Kit {
  /** The files of templates/starter and templates/lesson. */
  readonly templates: { readonly starter: Files; readonly lesson: Files };
  readonly packages: readonly KitPackage[];
  /** The lock entries of templates/pins, and of our own packages. */
  readonly pins: LockEntries;
  /** Our own packages as tarballs, by their path in a project. */
  readonly vendor: Readonly<Record<string, Uint8Array>>;
}

const index = 'kit.json';

export function encodeKit({ vendor, ...text }: Kit): Uint8Array<ArrayBuffer> {
  return zipSync({ [index]: strToU8(JSON.stringify(text)), ...vendor });
}

export function decodeKit(bytes: Uint8Array): Kit {
  const { [index]: text, ...vendor } = unzipSync(bytes);
  if (!text) throw new Error(`The archive has no ${index}.`);
  return { ...(JSON.parse(strFromU8(text)) as Omit<Kit, 'vendor'>), vendor };
}
