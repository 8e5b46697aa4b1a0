import * as v from 'valibot';
import { withoutTests, type Files } from './example.ts';
import { isValidPath } from './paths.ts';

/** How files differ from an example's: the new text by path, or null for a deleted file. */
export type Changes = Readonly<Record<string, string | null>>;

/** What drafts and share links both hold: changes, and the fingerprint of the files they change. */
export const changeSetEntries = {
  base: v.string(),
  changes: v.pipe(
    v.unknown(),
    v.check((value) => !Array.isArray(value)),
    v.record(v.pipe(v.string(), v.check(isValidPath)), v.nullable(v.string())),
  ),
};

export function diffFiles(original: Files, files: Files): Changes {
  const changes: Record<string, string | null> = {};
  for (const path of Object.keys({ ...original, ...files })) {
    if (files[path] !== original[path]) changes[path] = files[path] ?? null;
  }
  return changes;
}

export function applyChanges(original: Files, changes: Changes): Files {
  const files = { ...original };
  for (const [path, text] of Object.entries(changes)) {
    if (text === null) delete files[path];
    // The editor has only LF, and would report any other line end as an edit.
    else files[path] = text.replace(/\r\n?/g, '\n');
  }
  return files;
}

/** A short hash of some files (FNV-1a). It is part of stored keys, so it must not change. */
export function fingerprint(files: Changes): string {
  let hash = 0x811c9dc5;
  for (const path of Object.keys(files).sort()) {
    const text = `${path}\0${files[path]}\0`;
    for (let index = 0; index < text.length; index++) {
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    }
  }
  return (hash >>> 0).toString(36);
}

/** The `base` of drafts and links. Tests are left out, so that adding one outdates neither. */
export function exampleVersion(files: Files): string {
  return fingerprint(withoutTests(files));
}
