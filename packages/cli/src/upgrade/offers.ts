// What the source of a recorded package would copy today.
import { allDependencies, parseManifest } from '../generator/manifest.ts';
import { readLibrary } from '../library.ts';
import { copiesOf, textOf, type Contents, type Copy, type Source } from '../record.ts';
import { adaptPackages, readPackage } from '../sources/index.ts';
import { quote, UserError } from '../user-error.ts';
import type { Workspace } from '../workspace.ts';
import { isIncoming } from './merge-package.ts';
import { hasMarkers } from './merge-text.ts';

type Ranges = Readonly<Record<string, string>>;

export interface Offer extends Copy {
  /** The packages that come with it. */
  needs(): Offer[];
  /** What its files import from the project's root, and what only its tests do. */
  readonly libraries?: Ranges;
  readonly testLibraries?: Ranges;
}

const manifestOf = (files: Contents): ReturnType<typeof parseManifest> =>
  parseManifest('package.json', textOf(files['package.json']!)!);

export const nameOf = ({ files }: Copy): string | undefined => manifestOf(files).fields.name;

export const dependenciesOf = ({ files }: Copy): Ranges => allDependencies(manifestOf(files));

/** Undefined if the starter no longer has that package. */
function fromStarter(
  source: Extract<Source, { kind: 'starter' }>,
  folder: string,
): Offer | undefined {
  const { starters } = readLibrary();
  if (!Object.hasOwn(starters, source.name)) {
    throw new UserError(`This version of de-comp has no starter ${quote(source.name)}.`);
  }
  const copies = copiesOf(source, starters[source.name]!);
  const offer = (copy: Copy): Offer => ({
    ...copy,
    needs: () => copies.filter((other) => nameOf(other)! in dependenciesOf(copy)).map(offer),
  });
  const copy = copies.find((candidate) => candidate.folder === folder);
  return copy && offer(copy);
}

function fromPackage(workspace: Workspace, source: Exclude<Source, { kind: 'starter' }>): Offer {
  const found = readPackage(workspace, source);
  const adapted = adaptPackages(workspace, [found]);
  const { folder, files } = copiesOf(source, adapted.files)[0]!;
  for (const [path, content] of Object.entries(files)) {
    if (isIncoming(path) || hasMarkers(textOf(content) ?? '')) {
      throw new UserError(`Its source has an unresolved conflict in ${path}.`);
    }
  }
  const needs = (): Offer[] => found.needs.map((need) => fromPackage(workspace, need));
  return { ...adapted, source, folder, files, needs };
}

/** Throws a `UserError` if the source is missing. */
export function readOffer(workspace: Workspace, { source, folder }: Copy): Offer | undefined {
  return source.kind === 'starter' ? fromStarter(source, folder) : fromPackage(workspace, source);
}
