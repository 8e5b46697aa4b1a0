import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decodeLibrary, libraryPath, type Library } from './library-file.ts';
import { UserError } from './user-error.ts';

export function readLibraryFile(): Uint8Array {
  // This module is in src/ in a clone, and in dist/ once it is bundled.
  const path = fileURLToPath(new URL(`../${libraryPath}`, import.meta.url));
  if (existsSync(path)) return readFileSync(path);
  throw new UserError(
    `${path} is missing. Install the command again, or in a clone run "npm run build:command".`,
  );
}

let library: Library | undefined;

export function readLibrary(): Library {
  return (library ??= decodeLibrary(readLibraryFile()));
}
