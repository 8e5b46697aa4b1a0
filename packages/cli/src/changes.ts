import fs from 'node:fs';
import { dirname, relative } from 'node:path';
import { Refusal } from './refusal.ts';

/** One step of a command. Paths are absolute. */
export type Change =
  | { kind: 'create'; path: string; content: string | Uint8Array }
  | { kind: 'edit'; path: string; content: string }
  | { kind: 'link'; path: string; target: string };

type Undo = (() => void)[];

/** Unlike `existsSync`, this sees a link that points nowhere. */
export function isTaken(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** A path as the user would type it. */
export function shown(path: string): string {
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

/** Swaps the file in one step, so a full disk cannot leave it cut short. */
function replace(path: string, content: string | Uint8Array, undo: Undo): void {
  const draft = `${path}.${process.pid}.tmp`;
  create(draft, content, undo);
  fs.chmodSync(draft, fs.statSync(path).mode);
  fs.renameSync(draft, path);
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
  const hold = (): void => {};
  const undo: Undo = [];
  process.on('SIGINT', hold).on('SIGTERM', hold);
  try {
    for (const change of changes) perform(change, undo);
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw new Refusal(`${(cause as Error).message}. Nothing was written.`, { cause });
  } finally {
    process.off('SIGINT', hold).off('SIGTERM', hold);
  }
}

/** Makes every change or none, and never overwrites a file. A dry run only checks. */
export function applyChanges(changes: readonly Change[], dryRun: boolean): void {
  const taken = changes.filter(({ kind, path }) => kind !== 'edit' && isTaken(path));
  if (taken.length > 0) {
    const list = taken.map(({ path }) => `\n  ${shown(path)}`).join('');
    throw new Refusal(`Nothing was written, because these already exist:${list}`);
  }
  if (!dryRun) performAll(changes);
}

export function describeChanges(changes: readonly Change[]): string {
  return changes.map(({ kind, path }) => `  ${kind.padEnd(6)} ${shown(path)}`).join('\n');
}

export const dryRunNotice = 'This was a dry run. Nothing was written.';
