// Derives a project's package-lock.json from the pins: one npm lock file that holds every library
// that any project may need. A project's lock is the part of it that the project reaches.
import type { Manifest } from './manifests.ts';

/** An entry in the `packages` of npm's lock file. */
export type LockEntry = Partial<Manifest>;

/** Entries by their path, such as `node_modules/a/node_modules/b`. The root project's path is ''. */
export type LockEntries = Readonly<Record<string, LockEntry>>;

type DependencyKind = 'prod' | 'dev' | 'optional' | 'peer' | 'optionalPeer';

const lockedFields = [
  'name',
  'version',
  'license',
  'workspaces',
  'dependencies',
  'bin',
  'devDependencies',
  'engines',
  'optionalDependencies',
  'peerDependencies',
  'peerDependenciesMeta',
];

/** The fields of a package.json that npm copies into its lock file. */
export function lockEntryOf(manifest: Manifest): LockEntry {
  return Object.fromEntries(
    lockedFields.filter((field) => field in manifest).map((field) => [field, manifest[field]]),
  );
}

/** Where Node finds `name` from the package at `from`: in the nearest node_modules that has it. */
function locate(entries: LockEntries, from: string, name: string): string | undefined {
  const path = from ? `${from}/node_modules/${name}` : `node_modules/${name}`;
  if (Object.hasOwn(entries, path)) return path;
  if (!from) return undefined;
  return locate(entries, from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/'))), name);
}

/** The paths of the packages that the one at `from` depends on. Optional ones may be missing. */
export function dependenciesOf(
  entries: LockEntries,
  from: string,
): { path: string; kind: DependencyKind }[] {
  const entry = entries[from]!;
  const named = (kind: DependencyKind, list = {}): [string, DependencyKind][] =>
    Object.keys(list).map((name) => [name, kind]);
  // When a name is in two lists, the later one counts, as in npm.
  const kinds = new Map([
    ...Object.keys(entry.peerDependencies ?? {}).map((name): [string, DependencyKind] => [
      name,
      entry.peerDependenciesMeta?.[name]?.optional ? 'optionalPeer' : 'peer',
    ]),
    ...named('prod', entry.dependencies),
    ...named('optional', entry.optionalDependencies),
    ...named('dev', entry.devDependencies),
  ]);
  return [...kinds].flatMap(([name, kind]) => {
    const path = locate(entries, from, name);
    if (path) return { path, kind };
    if (kind === 'optional' || kind === 'optionalPeer') return [];
    throw new Error(`${from || 'The project'} needs ${name}, which has no pinned version.`);
  });
}

/** The paths that `starts` lead to, without following dependencies of the `skipped` kinds. */
function reachable(entries: LockEntries, starts: string[], skipped: DependencyKind[]): Set<string> {
  const found = new Set(starts);
  for (const from of found) {
    for (const { path, kind } of dependenciesOf(entries, from)) {
      if (!skipped.includes(kind)) found.add(path);
    }
  }
  return found;
}

/** `workspaces` holds each workspace package's manifest, by its directory. */
export function deriveLock(
  pins: LockEntries,
  root: Manifest,
  workspaces: ReadonlyMap<string, Manifest>,
): string {
  const local: Record<string, LockEntry> = { '': lockEntryOf(root) };
  for (const [directory, manifest] of workspaces) {
    local[directory] = lockEntryOf(manifest);
    local[`node_modules/${manifest.name}`] = { resolved: directory, link: true };
  }
  const all = { ...pins, ...local };
  // npm installs nothing for an optional peer. One that is there anyway counts for the flags below.
  const paths = [...reachable(all, Object.keys(local), ['optionalPeer'])];
  const entries = Object.fromEntries(paths.map((path) => [path, all[path]!]));
  const without = (...kinds: DependencyKind[]): Set<string> =>
    reachable(entries, Object.keys(local), kinds);
  const [withoutDev, withoutOptional, withoutEither, withoutPeer] = [
    without('dev'),
    without('optional', 'optionalPeer'),
    without('dev', 'optional', 'optionalPeer'),
    without('peer', 'optionalPeer'),
  ];

  // `npm ci --omit=dev` and its like trust these flags, which differ from project to project.
  const flagged = (path: string): LockEntry => {
    const dev = !withoutDev.has(path);
    const optional = !withoutOptional.has(path);
    return {
      ...entries[path],
      dev: dev || undefined,
      optional: optional || undefined,
      devOptional: (!dev && !optional && !withoutEither.has(path)) || undefined,
      peer: !withoutPeer.has(path) || undefined,
    };
  };
  paths.sort((a, b) => a.localeCompare(b, 'en'));
  const packages = Object.fromEntries(paths.map((path) => [path, flagged(path)]));
  const lock = { name: root.name, lockfileVersion: 3, requires: true, packages };
  return `${JSON.stringify(lock, null, 2)}\n`;
}
