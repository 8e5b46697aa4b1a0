// Merges the changes to one package's source into the user's copy of it.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Content } from '../changes.ts';
import { joinPath } from '../generator/files.ts';
import { parseManifest } from '../generator/manifest.ts';
import { textOf, type Contents } from '../record.ts';
import { describeDiff } from './diff.ts';
import { isSameContent, type Draft } from './draft.ts';
import type { Format } from './formatter.ts';
import { mergeManifest } from './merge-manifest.ts';
import { distance, hasMarkers, lineEndOf, mergeText, normalize } from './merge-text.ts';
import type { Versions } from './merge-text.ts';
import { listFiles } from './project-files.ts';
import { findRenames } from './renames.ts';

/** What the user is told. */
export interface Report {
  readonly notes: string[];
  readonly conflicts: string[];
  /** The diff of each change to a file that the user no longer has. */
  readonly missed: string[];
  /** Why packages were left as they are. */
  readonly failures: string[];
}

export interface Merge {
  readonly draft: Draft;
  readonly format: Format;
  readonly report: Report;
}

/** Ends the name of the source's version of a file that cannot hold markers. */
const incoming = '.incoming';

export const isIncoming = (path: string): boolean => path.endsWith(incoming);

/** A larger file that was not copied is not read to look for a renamed one. */
const largestRenamed = 1_000_000;

export function isEquivalent(a: Content | undefined, b: Content | undefined): boolean {
  if (a === undefined || b === undefined) return a === b;
  const [first, second] = [textOf(a), textOf(b)];
  if (first === undefined || second === undefined) return isSameContent(a, b);
  return normalize(first) === normalize(second);
}

function textsOf(
  paths: string[],
  read: (path: string) => Content | undefined,
): Map<string, string> {
  return new Map(
    paths.flatMap((path) => {
      const content = read(path);
      const text = content && textOf(content);
      return text === undefined ? [] : [[path, text] as const];
    }),
  );
}

function readIfSmall(draft: Draft, path: string): Content | undefined {
  const size = statSync(join(draft.root, path), { throwIfNoEntry: false })?.size ?? 0;
  return size > largestRenamed ? undefined : draft.read(path);
}

/** The conflicts that an earlier upgrade left in a package. */
export function findUnresolved(draft: Draft, folder: string, base: Contents): string[] {
  const copied = Object.keys(base);
  const present = listFiles(join(draft.root, folder), copied);
  const mayBeRenamed = copied.some((name) => !present.includes(name));
  return present.flatMap((name) => {
    const path = joinPath(folder, name);
    if (isIncoming(path)) return `${path} is still there. Take what you need, and delete it.`;
    const text = copied.includes(name)
      ? draft.read(path)
      : mayBeRenamed && readIfSmall(draft, path);
    return typeof text === 'string' && hasMarkers(text)
      ? `${path} still has conflict markers.`
      : [];
  });
}

/** A conflict that no markers can show. The source's version goes in a file of its own. */
function setAside({ draft, report }: Merge, path: string, theirs: Content, reason: string): void {
  draft.write(path + incoming, theirs);
  report.conflicts.push(`${path} ${reason}. The source's version is in ${path}${incoming}.`);
}

/** Formats the source's two versions as the user formatted theirs, if they did. */
async function formatAlike(
  { draft, format }: Merge,
  path: string,
  texts: Versions,
): Promise<Versions> {
  const { base, yours, theirs } = texts;
  if (isEquivalent(base, yours)) return texts;
  const absolute = join(draft.root, path);
  const formatted = await format(absolute, base);
  if (distance(formatted, yours) >= distance(base, yours)) return texts;
  return { base: formatted, yours, theirs: await format(absolute, theirs) };
}

/** Merges a file that the user has. `base` is undefined for a new file, `theirs` for a removed one. */
async function mergeFile(
  merge: Merge,
  path: string,
  { base, theirs, isManifest }: { base?: Content; theirs?: Content; isManifest: boolean },
): Promise<void> {
  const { draft, report } = merge;
  const yours = draft.read(path)!;
  if (isEquivalent(yours, theirs)) return;

  const texts = { base: textOf(base ?? ''), yours: textOf(yours), theirs: textOf(theirs ?? '') };
  if (Object.values(texts).includes(undefined)) {
    if (isEquivalent(base, yours)) return draft.write(path, theirs);
    if (theirs === undefined) {
      report.notes.push(`${path} is kept, because you changed it. Its source removed it.`);
    } else {
      setAside(merge, path, theirs, 'changed on both sides, and is not UTF-8 text');
    }
    return;
  }

  const alike = isManifest
    ? (texts as Versions)
    : await formatAlike(merge, path, texts as Versions);
  if (theirs === undefined && isEquivalent(alike.base, yours)) return draft.write(path, undefined);
  if (isManifest) parseManifest(path, alike.yours);
  const merged = isManifest ? mergeManifest(alike) : mergeText(alike);
  draft.write(path, merged);
  if (!hasMarkers(merged)) return;
  const reason =
    theirs === undefined
      ? 'has your changes, and its source removed it'
      : `${base === undefined ? 'is new' : 'changed'} on both sides`;
  report.conflicts.push(`${path} ${reason}.`);
}

/** Brings the package in `folder` from `base`, as it was copied, to `theirs`. */
export async function mergePackage(
  merge: Merge,
  folder: string,
  files: { base: Contents; theirs: Contents },
): Promise<void> {
  const { draft, report } = merge;
  const base = new Map(Object.entries(files.base));
  const theirs = new Map(Object.entries(files.theirs));
  const copied = [...new Set([...base.keys(), ...theirs.keys()])];
  const changed = copied.filter((name) => !isEquivalent(base.get(name), theirs.get(name)));
  if (changed.length === 0) return;

  const pathOf = (name: string): string => joinPath(folder, name);
  // The listing has each name's real case, on a file system that ignores case too.
  const present = new Set(listFiles(join(draft.root, folder), copied));
  const has = (name: string): boolean =>
    present.has(name) && draft.read(pathOf(name)) !== undefined;
  const copiedTexts = (names: string[]): Map<string, string> =>
    textsOf(names, (name) => base.get(name));

  const own = [...present].filter((name) => !base.has(name));
  const missing = [...base.keys()].filter((name) => !has(name));
  const userRenames = findRenames(
    copiedTexts(missing),
    textsOf(missing.length > 0 ? own : [], (name) => readIfSmall(draft, pathOf(name))),
  );
  const added = changed.filter((name) => !base.has(name));
  const sourceRenames = findRenames(
    copiedTexts(changed.filter((name) => !theirs.has(name))),
    textsOf(added, (name) => theirs.get(name)),
  );
  const renamedTo = new Set(sourceRenames.values());
  const lineEnd = lineEndOf(draft.readText(pathOf('package.json')) ?? '');

  for (const name of changed.filter((name) => !renamedTo.has(name))) {
    const newName = sourceRenames.get(name) ?? name;
    const versions = { base: base.get(name), theirs: theirs.get(newName) };
    const yourName = userRenames.get(name) ?? name;

    if (has(yourName)) {
      let path = pathOf(yourName);
      const isRenamedBySource = newName !== name && newName !== yourName;
      if (isRenamedBySource && yourName === name && draft.read(pathOf(newName)) === undefined) {
        draft.write(pathOf(newName), draft.read(path));
        draft.write(path, undefined);
        path = pathOf(newName);
      } else if (isRenamedBySource) {
        setAside(merge, pathOf(newName), versions.theirs!, `is the source's new name for ${path}`);
      } else if (yourName !== name) {
        report.notes.push(`${path} was taken for ${name}, renamed.`);
      }
      await mergeFile(merge, path, { ...versions, isManifest: name === 'package.json' });
    } else if (versions.base === undefined && draft.read(pathOf(name)) !== undefined) {
      // The user has a file whose name differs only in case, and the file system ignores case.
      await mergeFile(merge, pathOf(name), { ...versions, isManifest: false });
    } else if (versions.base === undefined) {
      const text = textOf(versions.theirs!);
      draft.write(pathOf(name), text?.replace(/\r?\n/g, lineEnd) ?? versions.theirs);
    } else if (versions.theirs !== undefined) {
      const reason = 'changed in its source, and you deleted or renamed it';
      setAside(merge, pathOf(newName), versions.theirs, reason);
      report.missed.push(describeDiff(pathOf(name), versions.base, versions.theirs));
    }
  }
}
