import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { parseManifest, type Manifest } from './generator/manifest.ts';
import { UserError } from './user-error.ts';

export function readManifest(path: string): Manifest {
  const bytes = readFileSync(path);
  // UTF-16 without a byte-order mark is valid UTF-8, with a zero in every second byte.
  if (!isUtf8(bytes) || bytes.includes(0)) {
    throw new UserError(
      `${path} is not UTF-8, the only encoding that npm reads. Save it as UTF-8.`,
    );
  }
  return parseManifest(path, bytes.toString());
}
