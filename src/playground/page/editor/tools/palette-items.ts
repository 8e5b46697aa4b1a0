import { fileName } from '../../../../shared/paths.ts';
import { plural } from '../plural.ts';
import { commands, runCommand, type Command } from './commands.ts';
import type { EditorTools } from './editor-tools.ts';
import { shortcutLabel } from './keys.ts';
import { rank } from './rank.ts';

export interface PaletteItem {
  label: string;
  detail?: string;
  shortcut?: string;
  run(): void;
}

/** A file's folder without its `src`, as the tree shows it. */
export function folderLabel(path: string): string {
  return path.slice(0, path.lastIndexOf('/')).replace(/^([^/]+\/[^/]+)\/src/, '$1');
}

function commandItems(tools: EditorTools, query: string): PaletteItem[] {
  const listed = Object.values<Command>(commands).filter((each) => each !== commands.palette);
  return rank(listed, query, ({ label }) => label).map((command) => ({
    label: command.label,
    shortcut:
      command.keys?.[0] && command.scope !== 'tree' ? shortcutLabel(command.keys[0]) : undefined,
    run() {
      tools.focusEditor();
      void runCommand(tools, command);
    },
  }));
}

const replacers = { reset: 'Reset', solution: 'the solution', restore: 'bringing code back' };

function earlierItems({ session: { files } }: EditorTools): PaletteItem[] {
  return files.earlier.list().map(({ by, time, changes }) => {
    const paths = Object.keys(changes);
    const when = new Date(time).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' });
    return {
      label: `Before ${replacers[by]}${time > 0 ? `, ${when}` : ''}`,
      detail: `${plural(paths.length, 'edited file')}: ${paths.slice(0, 3).map(fileName).join(', ')}`,
      run: () => files.restore(changes),
    };
  });
}

/** `<` lists earlier code. The rest is as in VS Code: a file's name, `name:12`, `:12` for the active file, or `>` and a command. */
export function paletteItems(tools: EditorTools, text: string): PaletteItem[] {
  if (text.startsWith('>')) return commandItems(tools, text.slice(1));
  if (text.startsWith('<')) return earlierItems(tools);

  const { files, tabs } = tools.session;
  const [, query = text, digits] = /^(.*?):(\d*)(?::\d*)?$/.exec(text.trim()) ?? [];
  const line = digits ? Number(digits) : undefined;
  const { active } = tabs.state;
  if (query === '') {
    if (line) return [{ label: `Go to line ${line}`, run: () => tools.jump(active, { line }) }];
    if (digits !== undefined) return [];
  }

  // The other open files come first, so that Enter alone switches to one.
  const others = tabs.state.tabs.filter((path) => path !== active).reverse();
  const paths = new Set([...others, ...files.state.paths]);
  return rank([...paths], query, (path) => path).map((path) => ({
    label: fileName(path),
    detail: folderLabel(path),
    run: () => tools.jump(path, { line }),
  }));
}
