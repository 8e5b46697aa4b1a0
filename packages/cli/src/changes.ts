import fs from 'node:fs';
import { dirname, relative } from 'node:path';
import { UserError } from './user-error.ts';

export type Content = string | Uint8Array;

/** One step of a command. Paths are absolute, and `before` is what the plan found in the file. */
export type Change =
  | { kind: 'create'; path: string; content: Content }
  | { kind: 'edit'; path: string; content: Content; before: Content }
  | { kind: 'remove'; path: string; before: Content }
  | { kind: 'link'; path: string; target: string };

type Undo = (() => void)[];

/** Unlike `existsSync`, this is true for a broken symbolic link. */
export function pathExists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** A path as the user would type it. */
export function displayPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith('..') ? path : short || '.';
}

function makeFolder(path: string, undo: Undo): void {
  if (fs.existsSync(path)) return;
  makeFolder(dirname(path), undo);
  // Another command may be making the same folder, or have put its own files in it by now.
  fs.mkdirSync(path, { recursive: true });
  undo.push(() => fs.readdirSync(path).length === 0 && fs.rmdirSync(path));
}

function create(path: string, content: Content, undo: Undo): void {
  const file = fs.openSync(path, 'wx');
  undo.push(() => fs.rmSync(path, { force: true }));
  try {
    fs.writeFileSync(file, content);
  } finally {
    fs.closeSync(file);
  }
}

/** Where an edit's new text waits until every change is ready. */
export const lockOf = (path: string): string => `${fs.realpathSync(path)}.lock`;

function refuseIfChanged({ path, before }: { path: string; before: Content }): void {
  const found = fs.readFileSync(path);
  if (typeof before === 'string' ? found.toString() !== before : !found.equals(before)) {
    throw new Error(`${displayPath(path)} changed while this command ran. Try again`);
  }
}

/**
 * Writes an edit's new text beside the file, and returns the step that puts it in place. A full
 * disk then cannot truncate the original, and the new file is a lock against other commands.
 */
function prepareEdit(edit: Extract<Change, { kind: 'edit' }>, undo: Undo): () => void {
  const path = fs.realpathSync(edit.path);
  const lock = lockOf(path);
  try {
    create(lock, edit.content, undo);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    throw new Error(
      `Another command is editing ${displayPath(path)}. Try again, or if none is running, delete ${displayPath(lock)}`,
      { cause: error },
    );
  }
  refuseIfChanged(edit);
  fs.chmodSync(lock, fs.statSync(path).mode);
  return () => {
    fs.renameSync(lock, path);
    undo.push(() => fs.writeFileSync(path, edit.before));
  };
}

function prepareRemoval(removal: Extract<Change, { kind: 'remove' }>, undo: Undo): () => void {
  refuseIfChanged(removal);
  return () => {
    fs.unlinkSync(removal.path);
    undo.push(() => fs.writeFileSync(removal.path, removal.before));
  };
}

type Addition = Extract<Change, { kind: 'create' | 'link' }>;

const isAddition = (change: Change): change is Addition =>
  change.kind === 'create' || change.kind === 'link';

function add(change: Addition, undo: Undo): void {
  makeFolder(dirname(change.path), undo);
  if (change.kind === 'create') return create(change.path, change.content, undo);
  fs.symlinkSync(relative(dirname(change.path), change.target), change.path, 'junction');
  undo.push(() => fs.unlinkSync(change.path));
}

/** Ctrl+C, `kill`, a closed terminal, Ctrl+\ and Windows's Ctrl+Break. */
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGBREAK'] as const;

function performAll(changes: readonly Change[]): void {
  // A signal that has a listener does not interrupt synchronous work.
  const ignore = (): void => {};
  const undo: Undo = [];
  for (const signal of endingSignals) process.on(signal, ignore);
  try {
    const commits = changes.flatMap((change) => {
      if (isAddition(change)) return [];
      return change.kind === 'edit' ? prepareEdit(change, undo) : prepareRemoval(change, undo);
    });
    for (const change of changes.filter(isAddition)) add(change, undo);
    for (const commit of commits) commit();
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw new UserError(`${(cause as Error).message}. Nothing was written.`, { cause });
  } finally {
    for (const signal of endingSignals) process.off(signal, ignore);
  }
}

/** Makes every change or none, and never overwrites a file. A dry run only checks. */
export function applyChanges(changes: readonly Change[], dryRun: boolean): void {
  const existing = changes.filter((change) => isAddition(change) && pathExists(change.path));
  if (existing.length > 0) {
    const list = existing.map(({ path }) => `\n  ${displayPath(path)}`).join('');
    throw new UserError(`Nothing was written, because these already exist:${list}`);
  }
  if (!dryRun) performAll(changes);
}

export function describeChanges(changes: readonly Change[]): string {
  return changes.map(({ kind, path }) => `  ${kind.padEnd(6)} ${displayPath(path)}`).join('\n');
}

export const dryRunNotice = 'This was a dry run. Nothing was written.';
