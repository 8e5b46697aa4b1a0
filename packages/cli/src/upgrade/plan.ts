// Plans the merge of every package in the record.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addDependencies } from '../generator/dependencies.ts';
import { joinPath, type Files } from '../generator/files.ts';
import { detectPackageManager } from '../package-manager.ts';
import { listGroup } from '../packages.ts';
import { recordPath, recordText, textOf, type Contents, type Copy } from '../record.ts';
import { importedPackages } from '../sources/imports.ts';
import { UserError } from '../user-error.ts';
import { readFiles, type Workspace } from '../workspace.ts';
import { findUnresolved, isEquivalent, mergePackage, type Merge } from './merge-package.ts';
import { dependenciesOf, nameOf, readOffer, type Offer } from './offers.ts';
import { listFiles, listPackages } from './project-files.ts';
import { findRenames } from './renames.ts';

interface Upgrade extends Merge {
  readonly workspace: Workspace;
  readonly record: readonly Copy[];
}

const isUnchanged = (base: Contents, theirs: Contents): boolean =>
  Object.keys({ ...base, ...theirs }).every((path) => isEquivalent(base[path], theirs[path]));

/** The folder of the project's package of that name. */
function findByName({ draft }: Upgrade, name: string | undefined): string | undefined {
  const nameIn = (folder: string): string | undefined =>
    /"name"\s*:\s*"(.*?)"/.exec(draft.readText(`${folder}/package.json`) ?? '')?.[1];
  return name && listPackages(draft.root).find((folder) => nameIn(folder) === name);
}

/** Where a recorded package is now: in its folder, or else in one with its name or its code. */
function findPackage(upgrade: Upgrade, copy: Copy): string | undefined {
  const { draft, record } = upgrade;
  if (existsSync(join(draft.root, copy.folder, 'package.json'))) return copy.folder;
  const others = listPackages(draft.root).filter(
    (folder) => !record.some((other) => other.folder === folder),
  );
  const named = findByName(upgrade, nameOf(copy));
  if (named && others.includes(named)) return named;

  const isCode = (path: string): boolean => /\.[jt]sx?$/.test(path);
  const codeIn = (folder: string): string =>
    listFiles(join(draft.root, folder), [])
      .filter(isCode)
      .map((path) => draft.readText(`${folder}/${path}`))
      .join('\n');
  const code = Object.keys(copy.files)
    .filter(isCode)
    .map((path) => textOf(copy.files[path]!));
  return findRenames(
    new Map([[copy.folder, code.join('\n')]]),
    new Map(others.map((folder) => [folder, codeIn(folder)])),
  ).get(copy.folder);
}

/** Edits the root's package.json and its package manager's files. */
function editRoot({ draft, workspace }: Upgrade, edit: (files: Files) => Files): void {
  const paths = Object.keys(readFiles(workspace));
  const before = Object.fromEntries(paths.map((path) => [path, draft.readText(path)!]));
  for (const [path, text] of Object.entries(edit(before))) {
    if (text !== before[path]) draft.write(path, text);
  }
}

/** A library that the old source imported too is not added again: the user may have removed it. */
function addLibraries(upgrade: Upgrade, offer: Offer, base: Contents): void {
  const known = importedPackages(base);
  const lists = { dependencies: offer.libraries, devDependencies: offer.testLibraries };
  for (const list of ['dependencies', 'devDependencies'] as const) {
    const ranges = Object.entries(lists[list] ?? {}).filter(([name]) => !known.includes(name));
    editRoot(upgrade, (files) =>
      addDependencies(files, 'package.json', Object.fromEntries(ranges), list),
    );
  }
}

/** The packages that `offer` contains and the project lacks, with those that they contain. */
function findNewPackages(
  upgrade: Upgrade,
  offer: Offer,
  base?: Copy,
  found: Offer[] = [],
): Offer[] {
  const known = base ? dependenciesOf(base) : {};
  for (const need of offer.needs()) {
    const name = nameOf(need)!;
    const isPlanned = found.some((other) => nameOf(other) === name);
    if (name in known || isPlanned || findByName(upgrade, name)) continue;
    if (existsSync(join(upgrade.draft.root, need.folder))) {
      throw new UserError(`It now contains ${name}, and ${need.folder} holds something else.`);
    }
    found.push(need);
    findNewPackages(upgrade, need, undefined, found);
  }
  return found;
}

function addPackage(upgrade: Upgrade, offer: Offer): void {
  const { draft, report } = upgrade;
  if (draft.read(`${offer.folder}/package.json`) !== undefined) return;
  for (const [path, content] of Object.entries(offer.files)) {
    draft.write(`${offer.folder}/${path}`, content);
  }
  draft.write(recordPath(offer.folder), recordText(offer));
  const manager = detectPackageManager(draft.root);
  editRoot(upgrade, (files) => listGroup(files, joinPath(offer.folder, '..'), manager));
  addLibraries(upgrade, offer, {});
  report.notes.push(`${offer.folder} is a new package, which another one now needs.`);
}

async function upgradeCopy(upgrade: Upgrade, copy: Copy): Promise<void> {
  const { draft, report, workspace } = upgrade;
  const stop = `To stop upgrading it, delete ${recordPath(copy.folder)}.`;
  const folder = findPackage(upgrade, copy);
  if (folder === undefined) {
    report.notes.push(`${copy.folder} is no longer in this project. ${stop}`);
    return;
  }
  // Its record stays as it is, so any newer change is merged once these are resolved.
  const unresolved = findUnresolved(draft, folder, copy.files);
  if (unresolved.length > 0) {
    report.conflicts.push(...unresolved);
    return;
  }

  let offer: Offer | undefined;
  let newPackages: Offer[];
  try {
    offer = readOffer(workspace, copy);
    if (offer && isUnchanged(copy.files, offer.files)) return;
    newPackages = offer ? findNewPackages(upgrade, offer, copy) : [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report.failures.push(`${folder === '.' ? 'The root' : folder}: ${error.message} ${stop}`);
    return;
  }
  if (!offer) {
    report.notes.push(`${folder} is no longer in its starter, and stays as it is. ${stop}`);
    return;
  }

  if (folder !== copy.folder) report.notes.push(`${folder} was taken for ${copy.folder}, renamed.`);
  for (const newPackage of newPackages) addPackage(upgrade, newPackage);
  if (folder !== '.') addLibraries(upgrade, offer, copy.files);
  await mergePackage(upgrade, folder, { base: copy.files, theirs: offer.files });
  draft.write(recordPath(copy.folder), recordText({ ...copy, files: offer.files }));
}

export async function planMerges(upgrade: Upgrade): Promise<void> {
  // The root is last, because nothing can edit its package.json once that has markers.
  const isRoot = ({ folder }: Copy): number => Number(folder === '.');
  for (const copy of upgrade.record.toSorted((a, b) => isRoot(a) - isRoot(b))) {
    await upgradeCopy(upgrade, copy);
  }
}
