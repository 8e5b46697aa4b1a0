import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { applyChanges, describeChanges, dryRunNotice, type Change } from '../../changes.ts';
import { isDryRun, type Command } from '../../command.ts';
import { addDependencies } from '../../generator/dependencies.ts';
import type { OwnPackage } from '../../library-file.ts';
import { deCompCommand, install, installCommand } from '../../package-manager.ts';
import { changesBetween, listGroup } from '../../packages.ts';
import { readTools } from '../../tools.ts';
import { quote, UserError } from '../../user-error.ts';
import { planVendor } from '../../vendor.ts';
import { findInstalled } from '../../versions.ts';
import {
  findWorkspace,
  fromRoot,
  readFiles,
  refuseOutside,
  type Workspace,
} from '../../workspace.ts';
import { jestNotes } from './jest.ts';
import { planLint } from './lint.ts';
import { checkRequirements, findReactApp } from './requirements.ts';
import { planTsconfig } from './tsconfig.ts';

const help = `Usage: de-comp init [--ui <pattern>]… [--no-install] [--dry-run]

Sets up the React app that you are in: the runtime, this command, a folder for
components, and the lint rules if it has ESLint 9 or 10. Your code is not changed.

Options:
  --ui <pattern>   Imports of your UI kit, which the lint rules then allow in a
                   component, such as "@/components/ui/*". Can be repeated
  --no-install     Write the files, and leave the install to you
  --dry-run        List the changes and make none`;

const rxjsRange = '^7.8.0';

/** A component finds these at the root, so in a workspace the root gets the app's ranges. */
const sharedWithApp = ['react', 'react-dom', '@types/react', '@types/react-dom'];

interface Plan {
  readonly changes: Change[];
  /** The names of the new dependencies. */
  readonly added: string[];
  readonly notes: string[];
}

function warnIfIgnored(root: string, paths: readonly string[]): string[] {
  const isIgnored = spawnSync('git', ['check-ignore', ...paths], { cwd: root }).status === 0;
  return isIgnored
    ? [
        'Git ignores the tarballs in vendor/, and a clone cannot install without them. Commit them with "git add --force vendor/de-comp-*".',
      ]
    : [];
}

function plan(workspace: Workspace, app: string, ui: readonly string[]): Plan {
  const { root } = workspace;
  const { manager, dependencies: atRoot = {} } = readTools(root);
  const { dependencies: inApp = {} } = readTools(root, app);
  const lint = planLint(workspace, app, ui);
  const tsconfig = planTsconfig(workspace, app);

  // One that the project has already, in whatever version, is for "upgrade" to replace.
  const own: OwnPackage[] = [
    'runtime',
    'cli',
    ...(lint.isSupported ? ['eslint-config' as const] : []),
  ];
  const vendor = planVendor(
    root,
    own.filter((name) => !(`@de-comp/${name}` in atRoot)),
  );
  const wanted = [
    ...vendor.packages.map(({ name, range }) => [name, range] as const),
    ['rxjs', inApp.rxjs ?? rxjsRange] as const,
    ...sharedWithApp.filter((name) => name in inApp).map((name) => [name, inApp[name]!] as const),
  ].filter(([name]) => !(name in atRoot));

  const before = readFiles(workspace);
  let after = listGroup(before, fromRoot(workspace, workspace.components), manager);
  for (const [name, range] of wanted) {
    const list = /^@types\/|\/(cli|eslint-config)$/.test(name) ? 'devDependencies' : 'dependencies';
    after = addDependencies(after, 'package.json', { [name]: range }, list);
  }
  return {
    changes: [
      ...vendor.changes,
      ...changesBetween(workspace, before, after),
      ...changesBetween(workspace, tsconfig.before, tsconfig.after),
      ...changesBetween(workspace, lint.before ?? {}, lint.after ?? {}),
    ],
    added: wanted.map(([name]) => name),
    notes: [
      ...lint.notes,
      ...tsconfig.notes,
      ...jestNotes(root, app),
      ...warnIfIgnored(
        root,
        vendor.packages.map(({ path }) => path),
      ),
    ],
  };
}

function checkPattern(pattern: string): string {
  if (/^[^*\r\n]+\*?[^*\r\n]*$/.test(pattern)) return pattern;
  throw new UserError(
    `${quote(pattern)} cannot name a UI kit. Give an import with at most one *, such as --ui "@/components/ui/*".`,
  );
}

async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: {
      ui: { type: 'string', multiple: true },
      'no-install': { type: 'boolean' },
      'dry-run': { type: 'boolean' },
    },
  });
  const ui = (values.ui ?? []).map(checkPattern);
  const workspace = findWorkspace(process.cwd());
  const { root } = workspace;
  const app = findReactApp(workspace);
  checkRequirements(workspace, app);

  const { manager } = readTools(root);
  const { changes, added, notes } = plan(workspace, app, ui);
  for (const { path } of changes) refuseOutside(workspace, path);
  const dryRun = isDryRun(values);
  applyChanges(changes, dryRun);

  const say = (text: string): void => console.log(`\n${text}`);
  console.log(changes.length > 0 ? describeChanges(changes) : 'The project is already set up.');
  if (added.length > 0) say(`New dependencies: ${added.join(', ')}`);
  say(
    `Components go in ${fromRoot(workspace, workspace.components)}/, each a package of the project's workspace.`,
  );
  if (dryRun) return [...notes, dryRunNotice].forEach(say);

  // Also when nothing changed, because an earlier install may have failed.
  const needsInstall = added.length > 0 || !findInstalled(root, root, '@de-comp/runtime');
  const isLeftToUser = needsInstall && values['no-install'];
  try {
    if (needsInstall && !isLeftToUser) install(root, manager);
  } finally {
    // After the package manager's output, which would bury them.
    notes.forEach(say);
  }
  const steps = [
    ...(isLeftToUser ? [installCommand(manager)] : []),
    `${deCompCommand(manager)} generate component <name>   # write a component`,
    `${deCompCommand(manager)} add                         # or list the ready-made ones`,
  ];
  say(`Next:\n  ${steps.join('\n  ')}`);
}

export const init: Command = { help, run };
