import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { strFromU8, unzipSync } from 'fflate';
import { isStrayFile } from '../stray-files.ts';
import {
  applyChanges,
  describeChanges,
  dryRunNotice,
  displayPath,
  type Change,
} from '../changes.ts';
import { isDryRun, type Command } from '../command.ts';
import { askChoice, askText } from '../prompts.ts';
import { quote, UserError } from '../user-error.ts';
import { findSite } from '../site.ts';

const help = `Usage: de-comp new <dir> --template <name> [--dry-run]

Writes a starter into a new or empty folder.

Options:
  -t, --template <name>   minimal, component, weather, todos, conduit or next
  --dry-run               List the files and write none`;

interface Starter {
  readonly name: string;
  readonly files: Map<string, Uint8Array>;
  readonly manifest: { description?: string };
}

/** The starters are the site's own downloads, so the two cannot differ. Smallest first. */
function readStarters(): Starter[] {
  const downloads = join(findSite(), 'downloads');
  return readdirSync(downloads)
    .filter((file) => file.endsWith('.zip'))
    .map((file) => {
      const entries = Object.entries(unzipSync(readFileSync(join(downloads, file))));
      const files = new Map(entries.map(([path, bytes]) => [path.replace(/^[^/]+\//, ''), bytes]));
      const manifest = JSON.parse(strFromU8(files.get('package.json')!)) as Starter['manifest'];
      return { name: basename(file, '.zip'), files, manifest };
    })
    .sort((a, b) => a.files.size - b.files.size);
}

async function chooseStarter(starters: Starter[], given?: string): Promise<Starter> {
  const choices = `Choose with --template: ${starters.map(({ name }) => name).join(', ')}.`;
  const name =
    given ??
    (await askChoice(
      { message: 'Which starter?', nonInteractiveError: `No starter was named. ${choices}` },
      starters.map(({ name, manifest }) => ({ value: name, hint: manifest.description })),
    ));
  const starter = starters.find((candidate) => candidate.name === name);
  if (!starter) throw new UserError(`There is no starter ${quote(name)}. ${choices}`);
  return starter;
}

function emptyFolder(input: string): string {
  if (!input.trim()) throw new UserError('Give the name of a folder.');
  const folder = resolve(input);
  if (!existsSync(folder)) return folder;
  if (!statSync(folder).isDirectory())
    throw new UserError(`${displayPath(folder)} is a file, not a folder.`);
  if (readdirSync(folder).some((name) => name !== '.git' && !isStrayFile(name))) {
    throw new UserError(`${displayPath(folder)} is not empty. Choose a new or empty folder.`);
  }
  return folder;
}

/** The folder's name, as far as npm allows it in a package's name. */
function packageNameFor(folder: string): string {
  const plain = basename(folder).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.match(/[a-z\d]+/g)?.join('-') ?? 'my-app';
}

/** A package.json or package-lock.json with another name for the project. */
function renamed(bytes: Uint8Array, name: string): string {
  const json = JSON.parse(strFromU8(bytes)) as { packages?: Record<string, { name?: string }> };
  if (json.packages?.['']) json.packages[''].name = name;
  return `${JSON.stringify({ ...json, name }, null, 2)}\n`;
}

function plan({ files }: Starter, folder: string): Change[] {
  return [...files].map(([path, bytes]) => ({
    kind: 'create',
    path: join(folder, path),
    content: /^package(-lock)?\.json$/.test(path) ? renamed(bytes, packageNameFor(folder)) : bytes,
  }));
}

/** Vite reads these characters in a path as parts of a URL or a pattern, and shows a blank page. */
function warnOfUnservablePath(folder: string): void {
  const [character] = /[#%?*]/.exec(folder) ?? [];
  if (!character) return;
  console.warn(
    `Warning: ${folder} has "${character}" in its path, and Vite cannot serve or test a project there. Rename that folder, or move the project.\n`,
  );
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { template: { type: 'string', short: 't' }, 'dry-run': { type: 'boolean' } },
  });
  if (positionals.length > 1) {
    throw new UserError(`Give one folder, in quotes if it has spaces.\n\n${help}`);
  }
  const starters = readStarters();
  const question = {
    message: 'Which folder should the project go in?',
    nonInteractiveError: `Give a folder.\n\n${help}`,
  };
  const folder = emptyFolder(positionals[0] ?? (await askText(question, emptyFolder)));
  const starter = await chooseStarter(starters, values.template);

  const changes = plan(starter, folder);
  const dryRun = isDryRun(values);
  applyChanges(changes, dryRun);
  warnOfUnservablePath(folder);

  const quoted = /^[\w./\\:-]+$/.test(displayPath(folder))
    ? displayPath(folder)
    : `"${displayPath(folder)}"`;
  console.log(
    dryRun
      ? `${describeChanges(changes)}\n\n${dryRunNotice}`
      : `Wrote the ${starter.name} starter (${changes.length} files). Next:\n\n` +
          `  cd ${quoted}\n  npm install\n  npm run dev`,
  );
}

export const newProject: Command = { help, run };
