import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { isStrayFile } from '../stray-files.ts';
import {
  applyChanges,
  describeChanges,
  dryRunNotice,
  displayPath,
  type Change,
} from '../changes.ts';
import { isDryRun, type Command } from '../command.ts';
import type { Files } from '../generator/index.ts';
import { integrityOf } from '../library-file.ts';
import { readLibrary } from '../library.ts';
import { askChoice, askText } from '../prompts.ts';
import { quote, UserError } from '../user-error.ts';
import { planVendor } from '../vendor.ts';

const help = `Usage: de-comp new <dir> --template <name> [--dry-run]

Writes a starter into a new or empty folder.

Options:
  -t, --template <name>   minimal, component, weather, todos, conduit or next
  --dry-run               List the files and write none`;

async function chooseStarter(given?: string): Promise<string> {
  const { starters } = readLibrary();
  const choices = `Choose with --template: ${Object.keys(starters).join(', ')}.`;
  const name =
    given ??
    (await askChoice(
      { message: 'Which starter?', nonInteractiveError: `No starter was named. ${choices}` },
      Object.entries(starters).map(([value, files]) => ({
        value,
        hint: (JSON.parse(files['package.json']!) as { description: string }).description,
      })),
    ));
  if (Object.hasOwn(starters, name)) return name;
  throw new UserError(`There is no starter ${quote(name)}. ${choices}`);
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

interface Lock {
  readonly packages: Record<string, { name?: string; integrity?: string }>;
}

const print = (json: object): string => `${JSON.stringify(json, null, 2)}\n`;

function plan(starter: Files, folder: string): Change[] {
  const name = packageNameFor(folder);
  const vendor = planVendor(folder);
  const lock = JSON.parse(starter['package-lock.json']!) as Lock;
  lock.packages['']!.name = name;
  // The library cannot know the hash of the tarball that holds it.
  for (const { name, tarball } of vendor.packages) {
    lock.packages[`node_modules/${name}`]!.integrity = integrityOf(tarball);
  }
  const files = {
    ...starter,
    'package.json': print({ ...(JSON.parse(starter['package.json']!) as object), name }),
    'package-lock.json': print({ ...lock, name }),
  };
  const created = Object.entries(files).map(([path, content]): Change => ({
    kind: 'create',
    path: join(folder, path),
    content,
  }));
  return [...created, ...vendor.changes];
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
  const question = {
    message: 'Which folder should the project go in?',
    nonInteractiveError: `Give a folder.\n\n${help}`,
  };
  const folder = emptyFolder(positionals[0] ?? (await askText(question, emptyFolder)));
  const starter = await chooseStarter(values.template);

  const changes = plan(readLibrary().starters[starter]!, folder);
  const dryRun = isDryRun(values);
  applyChanges(changes, dryRun);
  warnOfUnservablePath(folder);

  const quoted = /^[\w./\\:-]+$/.test(displayPath(folder))
    ? displayPath(folder)
    : `"${displayPath(folder)}"`;
  console.log(
    dryRun
      ? `${describeChanges(changes)}\n\n${dryRunNotice}`
      : `Wrote the ${starter} starter (${changes.length} files). Next:\n\n` +
          `  cd ${quoted}\n  npm install\n  npm run dev`,
  );
}

export const newProject: Command = { help, run };
