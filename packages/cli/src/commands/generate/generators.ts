// For each thing that `generate` writes: the questions, the files to read, and what to do next.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathExists, displayPath, type Change } from '../../changes.ts';
import { adaptTests } from '../../generator/adapt-tests.ts';
import { adaptFiles } from '../../generator/dependencies.ts';
import {
  kinds,
  parseName,
  planBloc,
  planComponent,
  type FileChange,
  type Files,
  type Kind,
  type Project,
} from '../../generator/index.ts';
import { withoutLastWord } from '../../generator/name.ts';
import { deCompCommand, scriptCommand } from '../../package-manager.ts';
import { changesBetween, planPackages } from '../../packages.ts';
import { askChoice, askText } from '../../prompts.ts';
import { readTools } from '../../tools.ts';
import { quote, UserError } from '../../user-error.ts';
import {
  fromRoot,
  isInside,
  packagesIn,
  readFiles,
  sourceFolder,
  type Workspace,
} from '../../workspace.ts';
import { planApp } from './app.ts';
import type { Options } from './options.ts';
import { planFeature } from './view/index.ts';

/** The files of templates/generator, put here by build.js. */
declare const TEMPLATES: Files;

export interface Generator {
  readonly hint: string;
  readonly options: readonly (keyof Options)[];
  plan(
    workspace: Workspace,
    name: string | undefined,
    options: Options,
  ): Promise<{ changes: Change[]; nextStep: string }>;
}

function readProject(workspace: Workspace, paths?: string[]): Project {
  const components = fromRoot(workspace, workspace.components);
  return { files: readFiles(workspace, paths), templates: TEMPLATES, components };
}

const filesOf = (planned: FileChange[]): Files =>
  Object.fromEntries(planned.map(({ path, content }) => [path, content]));

function askName(what: string): Promise<string> {
  const nonInteractiveError = `Give a name: de-comp generate ${what} <name>`;
  return askText({ message: `What is the ${what} called?`, nonInteractiveError }, parseName);
}

function parseKind(kind = 'list'): Kind {
  if (Object.hasOwn(kinds, kind)) return kind as Kind;
  const choices = Object.keys(kinds).join(', ');
  throw new UserError(`There is no kind ${quote(kind)}. Choose with --kind: ${choices}.`);
}

/** Asked only after the name was, so a command that names its component never waits for input. */
async function askKindAndForm(given: Options): Promise<Options> {
  const nonInteractiveError = 'Choose with --kind and --compact.';
  const kindChoices = Object.entries(kinds).map(([value, hint]) => ({ value, hint }));
  const formChoices = [
    { value: 'compact', hint: 'five source files' },
    { value: 'split', hint: 'a folder for each layer' },
  ];
  return {
    kind:
      given.kind ??
      (await askChoice({ message: 'Of which kind?', nonInteractiveError }, kindChoices)),
    compact:
      given.compact ??
      (await askChoice({ message: 'In which form?', nonInteractiveError }, formChoices)) ===
        'compact',
  };
}

async function chooseApp({ apps }: Workspace, given?: string): Promise<string> {
  const current = apps.length === 1 ? apps[0] : apps.find((app) => isInside(app, process.cwd()));
  if (current && given === undefined) return current;

  const names = apps.map((app) => basename(app));
  const choices = `Choose with --app: ${names.join(', ')}.`;
  const name =
    given ??
    (await askChoice(
      { message: 'In which app?', nonInteractiveError: `The project has several apps. ${choices}` },
      names.map((value) => ({ value })),
    ));
  const app = apps[names.indexOf(name)];
  if (!app) throw new UserError(`The project has no app ${quote(name)}. ${choices}`);
  return app;
}

function askComponent(workspace: Workspace): Promise<string> {
  const nonInteractiveError = 'Give a name: de-comp generate view <component>';
  const components = packagesIn(workspace.components).map((value) => ({ value }));
  return components.length > 0
    ? askChoice({ message: 'For which component?', nonInteractiveError }, components)
    : askText({ message: 'For which component?', nonInteractiveError }, parseName);
}

const component: Generator = {
  hint: 'a new package in components/',
  options: ['kind', 'compact'],
  async plan(workspace, given, options) {
    const name = given ?? (await askName('component'));
    const { kebab } = parseName(name);
    const { kind, compact } = given === undefined ? await askKindAndForm(options) : options;
    const folder = join(workspace.components, kebab);
    if (pathExists(folder))
      throw new UserError(`${displayPath(folder)} already exists. Nothing was written.`);

    const planned = planComponent(readProject(workspace), { name, kind: parseKind(kind), compact });
    const tools = readTools(workspace.root);
    const { files, notes } = adaptFiles(filesOf(planned), tools);
    const command =
      process.env.npm_lifecycle_event === 'generate'
        ? scriptCommand(tools.manager, 'generate')
        : `${deCompCommand(tools.manager)} generate`;
    const nextStep = `Next, give it a View in the app:\n  ${command} view ${kebab}`;
    return { changes: planPackages(workspace, files), nextStep: [...notes, nextStep].join('\n\n') };
  },
};

const view: Generator = {
  hint: "the app's files for a component",
  options: ['name', 'compact', 'app'],
  async plan(workspace, given, { name, compact, app: appName }) {
    const component = given ?? (await askComponent(workspace));
    const app = await chooseApp(workspace, appName);
    return planFeature(workspace, TEMPLATES, {
      component: parseName(component),
      view: name === undefined ? parseName(component) : withoutLastWord(name, 'view'),
      app,
      compact,
    });
  },
};

/** In a component, a bloc goes beside the one that is there. In an app, it gets a folder. */
async function blocFolder(workspace: Workspace, kebab: string, options: Options): Promise<string> {
  if (options.component !== undefined && options.app !== undefined) {
    throw new UserError('Give --component or --app, not both.');
  }
  const components = packagesIn(workspace.components);
  const folderOf = (name: string): string => join(workspace.components, name);
  const current = components.find((name) => isInside(folderOf(name), process.cwd()));
  const name = options.component === undefined ? current : parseName(options.component).kebab;
  if (name === undefined || options.app !== undefined) {
    return join(sourceFolder(await chooseApp(workspace, options.app)), kebab);
  }
  if (!components.includes(name)) {
    throw new UserError(`There is no component at ${displayPath(folderOf(name))}.`);
  }
  const domain = join(folderOf(name), 'src/domain');
  return existsSync(domain) ? domain : join(folderOf(name), 'src');
}

const blocGenerator = (type: 'bloc' | 'cubit'): Generator => ({
  hint: `a ${type} by itself, with its test`,
  options: ['component', 'app'],
  async plan(workspace, given, options) {
    const name = given ?? (await askName(type));
    const { kebab, pascal } = withoutLastWord(name, type);
    const folder = await blocFolder(workspace, kebab, options);
    const project = { files: {}, templates: TEMPLATES };
    const planned = planBloc(project, { type, name, folder: fromRoot(workspace, folder) });
    const app = workspace.apps.find((app) => isInside(app, folder));
    const { files, notes } = adaptTests(filesOf(planned), readTools(workspace.root, app));

    const className = pascal + (type === 'bloc' ? 'Bloc' : 'Cubit');
    const nextStep = isInside(workspace.components, folder)
      ? `Next, export ${className} from the component's index.ts, and add it to the View contract.`
      : `Next, provide it above the components that read it:\n  <BlocProvider of={${className}} create={() => new ${className}()}>`;
    return {
      changes: changesBetween(workspace, {}, files),
      nextStep: [...notes, nextStep].join('\n\n'),
    };
  },
});

const app: Generator = {
  hint: 'one more app in this workspace',
  options: [],
  plan: async (workspace, given) => planApp(workspace, TEMPLATES, given ?? (await askName('app'))),
};

export const generators = new Map<string, Generator>([
  ['component', component],
  ['view', view],
  ['app', app],
  ['bloc', blocGenerator('bloc')],
  ['cubit', blocGenerator('cubit')],
]);
