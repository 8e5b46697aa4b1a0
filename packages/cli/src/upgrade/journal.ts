// `applyChanges` makes all of its changes or none, unless the process is killed. The journal lists
// them until the last is made, so that the next run can undo what a killed one left half done.
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { applyChanges, displayPath, lockOf, type Change, type Content } from '../changes.ts';
import { isObject } from '../generator/manifest.ts';
import { UserError } from '../user-error.ts';
import { refuseOutside } from '../workspace.ts';

/** A file's content before and after, in base64. One is absent if the file is new or removed. */
interface Step {
  readonly path: string;
  readonly before?: string;
  readonly after?: string;
}

interface Journal {
  readonly version: 1;
  readonly pid: number;
  readonly steps: readonly Step[];
}

const journalName = '.de-comp-journal';

const encode = (content: Content): string => Buffer.from(content).toString('base64');

/** Makes the changes, so that `undoInterrupted` can undo them if the process is killed. */
export function applyWithJournal(root: string, changes: readonly Change[]): void {
  if (changes.length === 0) return;
  // What is in the way is found first, since an undo would take it for half a new file.
  applyChanges(changes, true);
  const steps = changes.map((change) => ({
    path: relative(root, change.path),
    before: 'before' in change ? encode(change.before) : undefined,
    after: 'content' in change ? encode(change.content) : undefined,
  }));
  const journal: Journal = { version: 1, pid: process.pid, steps };
  const path = join(root, journalName);
  applyChanges([{ kind: 'create', path, content: JSON.stringify(journal) }], false);
  try {
    applyChanges(changes, false);
  } catch (error) {
    // After any other error, `applyChanges` could not undo its work, and the journal has to stay.
    if (error instanceof UserError) fs.rmSync(path);
    throw error;
  }
  fs.rmSync(path);
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

const isStep = (step: unknown): step is Step =>
  isObject(step) &&
  typeof step.path === 'string' &&
  [step.before ?? '', step.after ?? ''].every((content) => typeof content === 'string');

function readSteps(path: string): readonly Step[] {
  let journal: Partial<Journal> | null;
  try {
    journal = JSON.parse(fs.readFileSync(path, 'utf8')) as typeof journal;
  } catch (error) {
    // The process was killed while it wrote the journal, so before any change.
    if (error instanceof SyntaxError) return [];
    throw error;
  }
  const { version, pid, steps } = journal ?? {};
  if (version !== 1 || !Array.isArray(steps) || !steps.every(isStep)) {
    throw new UserError(`${displayPath(path)} is damaged, or from a later version of the command.`);
  }
  if (pid && isRunning(pid)) {
    throw new UserError(
      `Another upgrade is running, as process ${pid}. Try again when it has ended.`,
    );
  }
  return steps;
}

/** Whether the file holds `content`, or as much of it as was written before the end. */
const holdsStartOf = (path: string, content: Buffer): boolean =>
  fs.existsSync(path) && content.subarray(0, fs.statSync(path).size).equals(fs.readFileSync(path));

/** A file that the user has edited since is left as it is, and is merged like any other. */
function undo(path: string, step: Step): void {
  const [before, after] = [step.before, step.after].map((content) =>
    content === undefined ? undefined : Buffer.from(content, 'base64'),
  );
  if (!before) {
    if (after && holdsStartOf(path, after)) fs.rmSync(path);
    return;
  }
  const exists = fs.existsSync(path);
  const lock = exists ? lockOf(path) : `${path}.lock`;
  if ([before, after].some((content) => content && holdsStartOf(lock, content))) fs.rmSync(lock);
  if (exists ? !after?.equals(fs.readFileSync(path)) : after) return;
  fs.mkdirSync(dirname(path), { recursive: true });
  // A rename, because this may be killed too.
  fs.writeFileSync(lock, before, { flag: 'wx', mode: exists ? fs.statSync(path).mode : undefined });
  fs.renameSync(lock, lock.slice(0, -'.lock'.length));
}

/** Looks in `folder` and above it, since a package.json may be unreadable until the undo. */
export function undoInterrupted(folder: string, dryRun: boolean): void {
  const journal = join(folder, journalName);
  if (!fs.existsSync(journal) || !fs.existsSync(join(folder, 'package.json'))) {
    if (folder !== dirname(folder)) undoInterrupted(dirname(folder), dryRun);
    return;
  }
  const steps = readSteps(journal);
  if (dryRun) {
    throw new UserError('An upgrade was interrupted. To finish it, run this without --dry-run.');
  }
  for (const { path } of steps) refuseOutside({ root: folder }, join(folder, path));
  for (const step of steps) undo(join(folder, step.path), step);
  fs.rmSync(journal);
  console.log('An upgrade was interrupted. This one does its work again.\n');
}
