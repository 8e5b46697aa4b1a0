import fs from 'node:fs';
import { dirname, relative } from 'node:path';
import { UserError } from './user-error.ts';

/** One step of a command. Paths are absolute. */
export type Change =
  | { kind: 'create'; path: string; content: string | Uint8Array }
  | { kind: 'edit'; path: string; content: string }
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
  fs.mkdirSync(path);
  undo.push(() => fs.rmdirSync(path));
}

function create(path: string, content: string | Uint8Array, undo: Undo): void {
  const file = fs.openSync(path, 'wx');
  undo.push(() => fs.rmSync(path, { force: true }));
  try {
    fs.writeFileSync(file, content);
  } finally {
    fs.closeSync(file);
  }
}

/** Writes a temporary file and renames it, so a full disk cannot truncate the original. */
function replace(path: string, content: string | Uint8Array, undo: Undo): void {
  const temporary = `${path}.${process.pid}.tmp`;
  create(temporary, content, undo);
  fs.chmodSync(temporary, fs.statSync(path).mode);
  fs.renameSync(temporary, path);
}

function perform(change: Change, undo: Undo): void {
  makeFolder(dirname(change.path), undo);
  if (change.kind === 'create') {
    create(change.path, change.content, undo);
  } else if (change.kind === 'link') {
    fs.symlinkSync(relative(dirname(change.path), change.target), change.path, 'junction');
    undo.push(() => fs.unlinkSync(change.path));
  } else {
    const path = fs.realpathSync(change.path);
    const before = fs.readFileSync(path);
    replace(path, change.content, undo);
    undo.push(() => replace(path, before, []));
  }
}

function performAll(changes: readonly Change[]): void {
  // With a listener, Ctrl+C waits until this synchronous work is over.
  const deferSignal = (): void => {};
  const undo: Undo = [];
  process.on('SIGINT', deferSignal).on('SIGTERM', deferSignal);
  try {
    for (const change of changes) perform(change, undo);
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw new UserError(`${(cause as Error).message}. Nothing was written.`, { cause });
  } finally {
    process.off('SIGINT', deferSignal).off('SIGTERM', deferSignal);
  }
}

/** Makes every change or none, and never overwrites a file. A dry run only checks. */
export function applyChanges(changes: readonly Change[], dryRun: boolean): void {
  const existing = changes.filter(({ kind, path }) => kind !== 'edit' && pathExists(path));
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
