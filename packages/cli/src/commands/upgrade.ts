import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { applyChanges, describeChanges, dryRunNotice, type Change } from '../changes.ts';
import { isDryRun, type Command } from '../command.ts';
import { detectPackageManager, install } from '../package-manager.ts';
import { readRecord } from '../read-record.ts';
import { recordFolder } from '../record.ts';
import { describeDiff } from '../upgrade/diff.ts';
import { Draft } from '../upgrade/draft.ts';
import { projectFormatter } from '../upgrade/formatter.ts';
import { applyWithJournal, undoInterrupted } from '../upgrade/journal.ts';
import type { Report } from '../upgrade/merge-package.ts';
import { hasMarkers } from '../upgrade/merge-text.ts';
import { checkInstalled, findReplacedTarballs, planOwnPackages } from '../upgrade/own-packages.ts';
import { planMerges } from '../upgrade/plan.ts';
import { listPackages } from '../upgrade/project-files.ts';
import { UserError } from '../user-error.ts';
import type { VendoredPackage } from '../vendor.ts';
import { findWorkspace, fromRoot, refuseOutside, type Workspace } from '../workspace.ts';

const help = `Usage: de-comp upgrade [--dry-run]

Brings the runtime, the lint rules and the command to this version, and installs them. Merges the
changes to what "new" and "add" copied with your own. A conflict keeps both sides, between markers.

Options:
  --dry-run   Show the diff and write nothing`;

const list = (lines: readonly string[]): string => lines.map((line) => `\n  ${line}`).join('');

function printDiff(workspace: Workspace, changes: readonly Change[]): void {
  for (const change of changes) {
    const path = fromRoot(workspace, change.path);
    if (path.startsWith(`${recordFolder}/`) || path.startsWith('vendor/')) continue;
    const before = 'before' in change ? change.before : undefined;
    console.log(describeDiff(path, before, 'content' in change ? change.content : undefined));
  }
}

/** Each step may be repeated, so running the command again finishes after a failure. */
function installAndCheck(draft: Draft, packages: VendoredPackage[], report: Report): void {
  const { root } = draft;
  const manifests = ['.', ...listPackages(root)].map((folder) =>
    join(root, folder, 'package.json'),
  );
  if (manifests.some((path) => hasMarkers(readFileSync(path, 'utf8')))) {
    report.notes.push('Nothing was installed, because a package.json has conflict markers.');
    return;
  }
  try {
    install(root, detectPackageManager(root));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    report.failures.push('The install failed, for the reason above. The files are written.');
    return;
  }

  // Yarn's Plug'n'Play has no node_modules. It compares each tarball with its checksum itself.
  const canCheck = !existsSync(join(root, '.pnp.cjs'));
  const problems = canCheck ? checkInstalled(root, packages) : [];
  report.failures.push(...problems.map((problem) => `${problem} Delete node_modules.`));
  if (problems.length > 0) return;
  const names = packages.map(({ name, version }) => `${name} ${version}`);
  console.log(`\nInstalled${canCheck ? ', and checked file by file' : ''}:${list(names)}`);

  const replaced = findReplacedTarballs(draft);
  for (const path of replaced) rmSync(join(root, path));
  if (replaced.length > 0) console.log(`\nRemoved:${list(replaced)}`);
  for (const lock of ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock']) {
    const text = existsSync(join(root, lock)) ? readFileSync(join(root, lock), 'utf8') : '';
    if (replaced.some((path) => text.includes(path))) {
      report.notes.push(`The install did not update ${lock}. If nobody uses it, delete it.`);
    }
  }
}

function printReport({ notes, conflicts, missed, failures }: Report): void {
  if (notes.length > 0) console.log(`\nNotes:${list(notes)}`);
  if (missed.length > 0)
    console.log(`\nChanges to files that you no longer have:\n\n${missed.join('\n')}`);
  if (conflicts.length > 0) console.error(`\nConflicts:${list(conflicts)}`);
  if (failures.length > 0) console.error(`\nNot upgraded:${list(failures)}`);
  if (conflicts.length + failures.length > 0) process.exitCode = 1;
}

async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { 'dry-run': { type: 'boolean' } } });
  const dryRun = isDryRun(values);
  undoInterrupted(process.cwd(), dryRun);
  const workspace = findWorkspace(process.cwd());
  const { root } = workspace;

  const record = readRecord(root);
  for (const { folder } of record) refuseOutside(workspace, join(root, folder));
  const draft = new Draft(root);
  const report: Report = { notes: [], conflicts: [], missed: [], failures: [] };
  const packages = planOwnPackages(draft);
  await planMerges({ workspace, record, draft, report, format: projectFormatter(root) });
  if (record.length === 0) {
    report.notes.push(
      `There is no record in ${recordFolder}/ of what was copied, so no code is merged.`,
    );
  }

  const changes = draft.changes();
  for (const { path } of changes) refuseOutside(workspace, path);
  if (dryRun) {
    applyChanges(changes, true);
    printDiff(workspace, changes);
    const removals = findReplacedTarballs(draft).map((path): Change => ({
      kind: 'remove',
      path: join(root, path),
      before: '',
    }));
    changes.push(...removals);
  } else {
    applyWithJournal(root, changes);
  }
  console.log(changes.length > 0 ? describeChanges(changes) : 'No file has to change.');
  if (!dryRun) installAndCheck(draft, packages, report);

  printReport(report);
  if (dryRun) console.log(`\n${dryRunNotice}`);
  else if (process.exitCode)
    console.error('\nWhen you have dealt with these, run the same command again.');
}

export const upgrade: Command = { help, run };
