import { fingerprint } from '../../../shared/changes.ts';
import type { Example, Files } from '../../../shared/example.ts';
import { packagesOf } from '../../../shared/packages.ts';
import type { Program } from '../../protocol/messages.ts';
import { PageStorage } from '../files/page-storage.ts';

/** What the preview knows of an example. It has no files until the source has arrived. */
export type Runnable = Program & Pick<Example, 'id'>;

/** What a frame needs in order to run the reader's files. */
export function programOf({ entry, packages }: Runnable, files: Files): Program {
  return { files, entry, packages: packagesOf(packages, files) };
}

/** Each file's last text and its hash, so that a key hashes only the file that it changed. */
const hashes = new Map<string, { text: string | null; hash: number }>();

/** Identifies the reader's edits to an example. Null if there are none. */
export function editsFingerprint({ files: original }: Runnable, files: Files): string | null {
  const deleted = Object.keys(original).filter((path) => !(path in files));
  const edited = Object.keys(files).filter((path) => files[path] !== original[path]);
  let sum = 0;
  for (const path of [...edited, ...deleted]) {
    const text = files[path] ?? null;
    let known = hashes.get(path);
    if (known?.text !== text) known = { text, hash: parseInt(fingerprint({ [path]: text }), 36) };
    hashes.set(path, known);
    sum += known.hash;
  }
  return edited.length + deleted.length > 0 ? sum.toString(36) : null;
}

/**
 * The fingerprint of the edited code that is running, by example. It is cleared when the page is left
 * while the frame responds. A page that froze never clears it, so a reload does not freeze again.
 */
export const freezeMarks = new PageStorage('running:1', () => sessionStorage);

export function frozeLastTime(example: Runnable, files: Files): boolean {
  const edits = editsFingerprint(example, files);
  return edits !== null && freezeMarks.read(example.id) === edits;
}
