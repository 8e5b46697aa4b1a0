import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { applyChanges, describeChanges, displayPath, dryRunNotice } from '../changes.ts';
import { isDryRun, type Command } from '../command.ts';
import { parseName } from '../generator/index.ts';
import { readLibrary } from '../library.ts';
import {
  deCompCommand,
  detectPackageManager,
  install,
  installCommand,
} from '../package-manager.ts';
import { checkComponent, pathSource } from '../sources/from-path.ts';
import { planCopies, type CopiesPlan } from '../sources/plan-copies.ts';
import type { PackageSource } from '../sources/source-package.ts';
import { suggest } from '../suggest.ts';
import { readTools } from '../tools.ts';
import { quote, UserError } from '../user-error.ts';
import { findWorkspace, refuseOutside, type Workspace } from '../workspace.ts';

const help = `Usage: de-comp add                 List the site's components and recipes
       de-comp add <name>...       Copy some of them into this project
       de-comp add <path>          Copy a component package from another project

Each comes with its tests, its styles, the components that it contains and its dependencies.

Options:
  --as <name>    Another name for its folder and package. Classes and files keep theirs
  --no-install   Do not run the package manager, even if a library is missing
  --dry-run      List the changes and make none`;

function list(): string {
  const { items } = readLibrary();
  const section = (kind: string): string =>
    items
      .filter((item) => item.kind === kind)
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(({ name, description }) => `  ${name.padEnd(18)}${description}`)
      .join('\n');
  return `Components:\n${section('component')}\n\nRecipes:\n${section('recipe')}\n\nCopy one with: de-comp add <name>`;
}

function findSource(workspace: Workspace, given: string): PackageSource {
  const { items } = readLibrary();
  const isPackageName = /^@(components|data|shared)\/[^/]+$/.test(given);
  if (!isPackageName && /^\.|[\\/]/.test(given)) {
    checkComponent(resolve(given));
    return pathSource(workspace, resolve(given));
  }
  const name = /^@(data|shared)\//.test(given)
    ? given
    : parseName(given.replace('@components/', '')).kebab;
  if (items.some((item) => item.name === name)) return { kind: 'library', name };

  const listed = items.filter(({ kind }) => kind !== 'support').map((item) => item.name);
  const guesses = existsSync(join(given, 'package.json')) ? [`./${given}`] : suggest(name, listed);
  const question = guesses.length > 0 ? ` Did you mean ${guesses.join(' or ')}?` : '';
  throw new UserError(
    `There is no component or recipe called ${quote(given)}.${question}\nRun "de-comp add" for the list.`,
  );
}

/** `--as` with the name that the package has anyway is no renaming. */
function withName(source: PackageSource, given: string | undefined): PackageSource {
  const as = given === undefined ? undefined : parseName(given).kebab;
  if (as === undefined || (source.kind === 'library' && source.name === as)) return source;
  if (source.kind === 'library' && source.name.startsWith('@')) {
    throw new UserError(`--as renames a component, and ${source.name} is not one.`);
  }
  return { ...source, as };
}

/** One line for each package. A dry run lists every file instead. */
function summarise({ root }: Workspace, { added, changes }: CopiesPlan): string {
  const packages = added.map(({ folder, files }) => {
    const count = Object.keys(files).length;
    return `  add    ${displayPath(join(root, folder))} (${count} ${count === 1 ? 'file' : 'files'})`;
  });
  const ofRoot = changes.filter(({ path }) => path === join(root, basename(path)));
  return [...packages, describeChanges(ofRoot)].filter(Boolean).join('\n');
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      as: { type: 'string' },
      'no-install': { type: 'boolean' },
      'dry-run': { type: 'boolean' },
    },
  });
  if (values.as !== undefined && positionals.length !== 1) {
    throw new UserError('--as names one component: de-comp add <name or path> --as <name>');
  }
  if (positionals.length === 0) return console.log(list());

  const workspace = findWorkspace(process.cwd());
  const { root } = workspace;
  const sources = positionals.map((given) => withName(findSource(workspace, given), values.as));
  const hasRuntime = (app: string): boolean =>
    '@de-comp/runtime' in readTools(root, app).dependencies!;
  if (!workspace.apps.some(hasRuntime)) {
    throw new UserError(
      `The project at ${root} does not have @de-comp/runtime. Run "de-comp init" first.`,
    );
  }

  const plan = planCopies(workspace, sources);
  const { changes, added, reused, notes, newLibraries } = plan;
  const dryRun = isDryRun(values);
  for (const change of changes) if (change.kind !== 'link') refuseOutside(workspace, change.path);
  applyChanges(changes, dryRun);

  const kept = reused.map(
    ({ folder }) => `  keep   ${displayPath(join(root, folder))} (already there)`,
  );
  const made = dryRun ? describeChanges(changes) : summarise(workspace, plan);
  console.log([[made, ...kept].filter(Boolean).join('\n'), ...notes].join('\n\n'));
  if (newLibraries.length > 0) console.log(`\nNew libraries: ${newLibraries.join(', ')}.`);
  if (dryRun) return console.log(`\n${dryRunNotice}`);

  const manager = detectPackageManager(root);
  const command = deCompCommand(manager);
  if (added.length === 0) {
    return console.log(
      `\nNothing was written. To merge in the source's changes: ${command} upgrade`,
    );
  }
  const installs = newLibraries.length > 0 && !values['no-install'];
  if (installs) install(root, manager);

  const views = added
    .filter(
      ({ source, name }) =>
        sources.some((given) => isDeepStrictEqual(given, source)) &&
        !/^@(data|shared)\//.test(name),
    )
    .map(({ folder }) => `\n  ${command} generate view ${basename(folder)}`);
  if (views.length > 0) {
    console.log(
      `\nNext, give ${views.length > 1 ? 'each' : 'it'} a View in the app:${views.join('')}`,
    );
  }
  if (installs) return;
  const when =
    newLibraries.length > 0
      ? 'to fetch the new libraries'
      : 'before you commit, to update the lock file';
  console.log(`\nRun "${installCommand(manager)}" ${when}.`);
}

export const add: Command = { help, run };
