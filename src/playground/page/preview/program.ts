import { diffFiles, fingerprint } from '../../../shared/changes.ts';
import type { Example, Files } from '../../../shared/example.ts';
import { packagesOf } from '../../../shared/packages.ts';
import type { Program } from '../../protocol/messages.ts';

/** What a frame needs in order to run the reader's files. */
export function programOf({ entry, packages }: Example, files: Files): Program {
  return { files, entry, packages: packagesOf(packages, files) };
}

/** Identifies the reader's edits to an example. Null if there are none. */
export function editsFingerprint(example: Example, files: Files): string | null {
  const changes = diffFiles(example.files, files);
  return Object.keys(changes).length > 0 ? fingerprint(changes) : null;
}
