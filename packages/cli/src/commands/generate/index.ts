import { applyChanges, describeChanges, dryRunNotice } from '../../changes.ts';
import type { Command } from '../../command.ts';
import { kinds } from '../../generator/index.ts';
import { askChoice } from '../../prompts.ts';
import { quote, UserError } from '../../user-error.ts';
import { findWorkspace, refuseOutside } from '../../workspace.ts';
import { generators } from './generators.ts';
import { parseArguments, type Options } from './options.ts';

const help = `Usage: de-comp generate component <name> [--kind <kind>] [--compact]
       de-comp generate view <component> [--name <name>] [--compact] [--app <app>]
       de-comp generate app <name>
       de-comp generate bloc <name> [--component <component> | --app <app>]
       de-comp generate cubit <name> [--component <component> | --app <app>]

  component     A package in components/, with a View contract and a test
  view          The app's View, Coordinator, repository and localization, from its contracts
  app           One more Vite app in apps/, with scripts to run and build it
  bloc, cubit   One class and its test, in an app or a component

"City Picker", city-picker and CityPicker are the same name.

Kinds:
${Object.entries(kinds)
  .map(([kind, hint]) => `  ${kind.padEnd(14)}${hint}`)
  .join('\n')}

Options:
  --kind <kind>             What the component does at first. Default: list
  --compact                 Five source files for a component, and one for a view
  --name <name>             The View's own name, to show a component on several screens
  --app <app>               The app that gets the files, if there are several
  --component <component>   The component that gets the bloc or cubit
  --dry-run                 List the changes and make none`;

function askWhat(): Promise<string> {
  return askChoice(
    { message: 'What do you need?', nonInteractiveError: `Say what to generate.\n\n${help}` },
    [...generators].map(([value, { hint }]) => ({ value, hint })),
  );
}

function refuseOtherOptions(what: string, options: Options): void {
  for (const option of Object.keys(options) as (keyof Options)[]) {
    const accepting = [...generators.keys()].filter((name) =>
      generators.get(name)!.options.includes(option),
    );
    if (!accepting.includes(what)) {
      throw new UserError(
        `"generate ${what}" has no --${option}. That option is for: ${accepting.join(', ')}.`,
      );
    }
  }
}

async function run(args: string[]): Promise<void> {
  const { what: given, name, options, dryRun } = parseArguments(args);
  const what = given ?? (await askWhat());
  const generator = generators.get(what);
  if (!generator) {
    throw new UserError(
      `Cannot generate ${quote(what)}. Choose component, view, app, bloc or cubit.`,
    );
  }
  refuseOtherOptions(what, options);

  const workspace = findWorkspace(process.cwd());
  const { changes, nextStep } = await generator.plan(workspace, name, options);
  for (const change of changes) if (change.kind !== 'link') refuseOutside(workspace, change.path);

  applyChanges(changes, dryRun);
  console.log(`${describeChanges(changes)}\n\n${dryRun ? dryRunNotice : nextStep}`);
}

export const generate: Command = { help, run };
