import manifest from '../package.json' with { type: 'json' };
import type { Command } from './command.ts';
import { add } from './commands/add.ts';
import { docs } from './commands/docs.ts';
import { generate } from './commands/generate/index.ts';
import { init } from './commands/init/index.ts';
import { newProject } from './commands/new.ts';
import { upgrade } from './commands/upgrade.ts';
import { quote, UserError } from './user-error.ts';

const commands = new Map<string, Command>([
  ['new', newProject],
  ['init', init],
  ['add', add],
  ['generate', generate],
  ['upgrade', upgrade],
  ['docs', docs],
]);

const help = `Usage: de-comp <command> [options]

Commands:
  new <dir> --template <name>   Write a starter project
  init                          Set up the app that you have
  add <name or path>            Copy a component from the site or another project
  generate component <name>     Write a component package
  generate view <name>          Write the app's files for a component
  generate app <name>           Add an app to the workspace
  generate bloc <name>          Write a bloc by itself, or a cubit
  upgrade                       Bring the project to this version, and keep your edits
  docs                          Serve the documentation on this machine

Options:
  -h, --help                    Show help, for a command too
  -v, --version                 Show the version

On a terminal, a command asks for what you leave out.`;

async function main([name = '--help', ...args]: string[]): Promise<void> {
  if (name === 'help' && args[0]) return main([args[0], '--help']);
  if (['help', '--help', '-h'].includes(name)) return console.log(help);
  if (['--version', '-v'].includes(name)) return console.log(manifest.version);

  const command = commands.get(name);
  if (!command) throw new UserError(`There is no command ${quote(name)}.\n\n${help}`);
  if (args.includes('--help') || args.includes('-h')) return console.log(command.help);
  try {
    await command.run(args);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('ERR_PARSE_ARGS')) throw error;
    throw new UserError(`${message.split('. ')[0]}\n\n${command.help}`);
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  // A system error names its cause and its path. Anything else is a bug, and needs its stack.
  console.error(
    error instanceof UserError || 'syscall' in error ? `de-comp: ${error.message}` : error,
  );
  process.exitCode = 1;
});
