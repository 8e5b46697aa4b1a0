// The record of what `new` and `add` copied, which `upgrade` merges from. The starters' zips hold
// one too, so nothing here touches the disk. docs/upgrading.md describes the format.

export const recordFolder = '.de-comp';
export const recordVersion = 1;

/** Where a copy came from. A `path` is relative to the project's root, with forward slashes. */
export type Source =
  | { readonly kind: 'starter'; readonly name: string }
  | { readonly kind: 'library'; readonly name: string; readonly as?: string }
  | { readonly kind: 'path'; readonly path: string; readonly as?: string };

/** Files by their paths, with forward slashes. */
export type Contents = Readonly<Record<string, string | Uint8Array>>;

/** One package as it was copied, or a starter's files that are in no package. */
export interface Copy {
  readonly source: Source;
  /** The package's folder from the project's root, or `.` for the root. */
  readonly folder: string;
  /** Paths are relative to `folder`. */
  readonly files: Contents;
}

/** The text of a UTF-8 file, with its byte order mark if it has one. Undefined for any other file. */
export function textOf(content: string | Uint8Array): string | undefined {
  if (typeof content === 'string') return content;
  if (content.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    return undefined;
  }
}

/** The package manager and `upgrade` write these afresh, so they are never merged. */
const isGenerated = (path: string): boolean =>
  path === 'package-lock.json' || path.startsWith('vendor/') || path.startsWith(`${recordFolder}/`);

/** Divides files, given by their paths from the project's root, among their packages. */
export function copiesOf(source: Source, files: Contents): Copy[] {
  const paths = Object.keys(files).sort();
  const packages = paths
    .filter((path) => path.endsWith('/package.json'))
    .map((path) => path.slice(0, -'/package.json'.length))
    .sort((a, b) => a.length - b.length);
  const entries = new Map<string, [string, string | Uint8Array][]>();
  for (const path of paths.filter((path) => !isGenerated(path))) {
    const folder = packages.find((candidate) => path.startsWith(`${candidate}/`));
    if (!folder && source.kind !== 'starter') continue;
    const list = entries.get(folder ?? '.') ?? [];
    list.push([folder ? path.slice(folder.length + 1) : path, files[path]!]);
    entries.set(folder ?? '.', list);
  }
  return [...entries].map(([folder, list]) => ({
    source,
    folder,
    files: Object.fromEntries(list),
  }));
}

export function recordPath(folder: string): string {
  return `${recordFolder}/${folder === '.' ? '_root' : folder}.json`;
}

function stored(content: string | Uint8Array): string | { base64: string } {
  const text = textOf(content);
  if (text !== undefined) return text;
  const bytes = Array.from(content as Uint8Array, (byte) => String.fromCharCode(byte));
  return { base64: btoa(bytes.join('')) };
}

/** Each file is one JSON string, which git's line endings and the user's tools leave as it is. */
export function recordText({ source, folder, files }: Copy): string {
  const entries = Object.keys(files)
    .sort()
    .map((path) => [path, stored(files[path]!)] as const);
  const record = { version: recordVersion, source, folder, files: Object.fromEntries(entries) };
  return `${JSON.stringify(record, null, 2)}\n`;
}

/** The record of a copy of `files`: one file for each package. All paths are from the project's root. */
export function recordFiles(source: Source, files: Contents): Record<string, string> {
  return Object.fromEntries(
    copiesOf(source, files).map((copy) => [recordPath(copy.folder), recordText(copy)]),
  );
}
