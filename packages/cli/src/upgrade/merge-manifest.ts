// Three-way merge of a package.json, by key, so that two additions to one list do not conflict.
import { isDeepStrictEqual as isSame } from 'node:util';
import { applyEdits, modify } from 'jsonc-parser';
import { isObject } from '../generator/manifest.ts';
import { markDifferences, mergeText, normalize, type Versions } from './merge-text.ts';

interface Edit {
  readonly path: string[];
  /** Undefined removes the key. */
  readonly value: unknown;
  /** The key that comes before it in the source. */
  readonly after?: string;
  readonly conflicts?: boolean;
}

const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function findEdits(versions: Versions<unknown>, path: string[], after?: string): Edit[] {
  const { base, yours, theirs } = versions;
  if (isSame(base, theirs) || isSame(yours, theirs)) return [];
  // The range of each of our tarballs is set when it is put in vendor/.
  if (path.at(-1)?.startsWith('@de-comp/') && String(theirs).startsWith('file:')) return [];

  if (isObject(yours) && isObject(theirs)) {
    const before = isObject(base) ? base : {};
    const keys = [...new Set([...Object.keys(theirs), ...Object.keys(before)])];
    return keys.flatMap((key, index) => {
      const inner = { base: before[key], yours: yours[key], theirs: theirs[key] };
      return findEdits(inner, [...path, key], keys[index - 1]);
    });
  }
  if (isSame(base, yours)) return [{ path, value: theirs, after }];
  if (isNames(base) && isNames(yours) && isNames(theirs)) {
    const kept = yours.filter((name) => theirs.includes(name) || !base.includes(name));
    const added = theirs.filter((name) => !base.includes(name) && !yours.includes(name));
    return [{ path, value: [...kept, ...added] }];
  }
  return [{ path, value: theirs, after, conflicts: true }];
}

/** Sets or removes one key of JSON text that has `\n` line ends, and keeps its indentation. */
function applyEdit(text: string, { path, value, after }: Edit): string {
  const indent = /\n([ \t]+)"/.exec(text)?.[1] ?? '  ';
  const edits = modify(text, path, value, {
    formattingOptions: { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' },
    // The order of the conditions in `exports` has a meaning.
    getInsertionIndex: (keys) => (after === undefined ? 0 : keys.indexOf(after) + 1 || keys.length),
  });
  return applyEdits(text, edits);
}

/** The user's package.json with these keys set. */
export function editManifest(yours: string, edits: readonly Edit[]): string {
  return mergeText({ base: yours, yours, theirs: edits.reduce(applyEdit, normalize(yours)) });
}

/** A key that both sides changed has both values, between markers. All three must be valid JSON. */
export function mergeManifest({ base, yours, theirs }: Versions): string {
  const parse = (text: string): unknown => JSON.parse(normalize(text));
  const edits = findEdits({ base: parse(base), yours: parse(yours), theirs: parse(theirs) }, []);
  const withoutConflicts = edits.filter(({ conflicts }) => !conflicts);
  return markDifferences(editManifest(yours, withoutConflicts), editManifest(yours, edits));
}
