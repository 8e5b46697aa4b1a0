// The library is all that the command copies into projects, as one file beside its bundle. The
// site's build writes it, and makes the command's tarball of it, with the same functions.
import { createHash } from 'node:crypto';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { gzipSync } from 'fflate';
import { createTar } from 'nanotar';
import type { Files } from './generator/index.ts';
import type { LibraryItem } from './sources/item.ts';

export const libraryPath = 'dist/library.json.br';

/** Our packages, by their name in the `@de-comp` scope. */
export const ownPackages = ['runtime', 'cli', 'eslint-config'] as const;

export type OwnPackage = (typeof ownPackages)[number];

export interface Library {
  /** The version of all our packages. */
  readonly version: string;
  /** Each starter's files, with its record and without vendor/, by its name. */
  readonly starters: Readonly<Record<string, Files>>;
  /** The packages that `add` copies. */
  readonly items: readonly LibraryItem[];
  /** The sample data and English text that `generate view` brings, by item and file name. */
  readonly samples: Readonly<Record<string, Files>>;
  /** In base64. */
  readonly tarballs: Readonly<Record<Exclude<OwnPackage, 'cli'>, string>>;
  /** The other files of the command's own package, so that any copy can pack itself. */
  readonly command: Files;
}

export function encodeLibrary(library: Library): Uint8Array {
  // The window spans the whole text, so a file that several starters share is stored once.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(JSON.stringify(library), { params });
}

export function decodeLibrary(file: Uint8Array): Library {
  return JSON.parse(brotliDecompressSync(file).toString()) as Library;
}

/** A tarball that npm can install. The same files always give the same bytes. */
export function packFiles(
  files: Readonly<Record<string, string | Uint8Array>>,
): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, data]) => ({
    name: `package/${path}`,
    data,
    attrs: { mode: path.startsWith('bin/') ? '755' : '644' },
  }));
  const tar = createTar(entries, { attrs: { mtime: Date.UTC(2000, 0), uid: 0, gid: 0 } });
  // nanotar does not always end with the two empty blocks that tar expects.
  return gzipSync(Buffer.concat([tar, new Uint8Array(1024)]), { mtime: 0 });
}

/** The command's own tarball, given the library's file. */
export function packCommand(
  file: Uint8Array,
  { command }: Library = decodeLibrary(file),
): Uint8Array<ArrayBuffer> {
  return packFiles({ ...command, [libraryPath]: file });
}

/** The name has the version, because npm ignores a new file under an old name. */
export function vendorPath(name: OwnPackage, version: string): string {
  return `vendor/de-comp-${name}-${version}.tgz`;
}

/** A tarball's `integrity` in npm's lock file. */
export function integrityOf(tarball: Uint8Array): string {
  return `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
}
