import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { applyChanges, describeChanges, dryRunNotice } from '../changes.ts';
import { isDryRun, type Command } from '../command.ts';
import { parseName, type Name } from '../name.ts';
import { planComponent, planView } from '../plans.ts';
import { findProject, isInside, packagesIn, refuseOutside, type Project } from '../project.ts';
import { askChoice, askText } from '../prompts.ts';
import { quote, Refusal } from '../refusal.ts';

const help = `Usage: de-comp generate component <name> [--dry-run]
       de-comp generate view <name> [--app <app>] [--dry-run]

  component     A package in components/: four layers, a View contract and a test
  view          The app's View, Coordinator, repository and localization for it

"City Picker", city-picker and CityPicker are the same name.

Options:
  --app <app>   The folder in apps/ that gets the view, if there are several
  --dry-run     List the changes and make none`;

async function chooseKind(given?: string): Promise<'component' | 'view'> {
  const kind =
    given ??
    (await askChoice(
      { message: 'What do you need?', otherwise: `Say what to generate.\n\n${help}` },
      [
        { value: 'component', hint: 'a new package in components/' },
        { value: 'view', hint: "the app's four files for a component" },
      ],
    ));
  if (kind === 'component' || kind === 'view') return kind;
  throw new Refusal(`Cannot generate ${quote(kind)}. Choose component or view.`);
}

function askName(kind: string, project: Project): Promise<string> {
  const otherwise = `Give a name: de-comp generate ${kind} <name>`;
  const components = packagesIn(project.components).map((value) => ({ value }));
  return kind === 'view' && components.length > 0
    ? askChoice({ message: 'For which component?', otherwise }, components)
    : askText({ message: 'What is the component called?', otherwise }, parseName);
}

async function chooseApp({ apps }: Project, given?: string): Promise<string> {
  const current = apps.length === 1 ? apps[0] : apps.find((app) => isInside(app, process.cwd()));
  if (current && given === undefined) return current;

  const names = apps.map((app) => basename(app));
  const choices = `Choose with --app: ${names.join(', ')}.`;
  const name =
    given ??
    (await askChoice(
      { message: 'In which app?', otherwise: `The project has several apps. ${choices}` },
      names.map((value) => ({ value })),
    ));
  const app = apps[names.indexOf(name)];
  if (!app) throw new Refusal(`The project has no app ${quote(name)}. ${choices}`);
  return app;
}

function nextStep(kind: string, { kebab, pascal }: Name): string {
  const command =
    process.env.npm_lifecycle_event === 'generate' ? 'npm run generate' : 'de-comp generate';
  return kind === 'component'
    ? `Next, give it a place in the app:\n  ${command} view ${kebab}`
    : `Next, render <${pascal}View /> in the app:\n` +
        `  import { ${pascal}View } from './features/${kebab}/${kebab}-view';\n\n` +
        'Run "npm install" before you commit, to bring the lockfile up to date.';
}

async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { app: { type: 'string' }, 'dry-run': { type: 'boolean' } },
  });
  const kind = await chooseKind(positionals[0]);
  if (positionals.length > 2) {
    throw new Refusal(
      `Give one name, in quotes if it has spaces: ${quote(positionals.slice(1).join(' '))}`,
    );
  }
  if (kind === 'component' && values.app !== undefined) {
    throw new Refusal('A component belongs to no app. Use --app with "generate view".');
  }

  const project = findProject(process.cwd());
  const name = parseName(positionals[1] ?? (await askName(kind, project)));
  const changes =
    kind === 'component'
      ? planComponent(project, name)
      : planView(project, name, await chooseApp(project, values.app));
  for (const change of changes) if (change.kind !== 'link') refuseOutside(project, change.path);

  const dryRun = isDryRun(values);
  applyChanges(changes, dryRun);
  console.log(`${describeChanges(changes)}\n\n${dryRun ? dryRunNotice : nextStep(kind, name)}`);
}

export const generate: Command = { help, run };
