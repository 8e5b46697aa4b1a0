import type { EditorTools } from './editor-tools.ts';
import { promptForFileName, promptForNewFile } from './file-commands.ts';
import { formatFile } from './format-file.ts';
import { isMac } from './keys.ts';
import { showMessage } from './message.ts';
import { findReferences, goToDefinition, showType } from './navigation.ts';
import { promptForComponent } from './new-component.ts';
import { promptForRename } from './rename-symbol.ts';

export interface Command {
  label: string;
  /** The same shortcuts as in VS Code. The palette shows the first. */
  keys?: string[];
  /** Where the focus must be for its keys. By default the code pane, or all of a full window. */
  scope?: 'editor' | 'tree' | 'pane' | 'outside-fields';
  run(tools: EditorTools): Promise<void> | void;
}

/** Starts a search with the selected text, if that is part of one line. */
const searchIn = (where: 'file' | 'files', showsReplace: boolean) => (tools: EditorTools) => {
  const { from, to } = tools.selection();
  const selected = tools.view?.hasFocus ? tools.view.state.sliceDoc(from, to) : '';
  if (selected && !selected.includes('\n')) {
    const options = tools.state.search;
    const search = options.regexp ? selected.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : selected;
    tools.update({ search: { ...options, search } });
  }
  if (where === 'files') return tools.update({ sidebar: { name: 'search' }, showsReplace });
  tools.showEditor();
  tools.update({ findBar: {}, showsReplace });
};

/** Opening the panel starts them. */
function runTests({ session: { tests }, showPanel }: EditorTools): void {
  if (tests.state.status !== 'off') void tests.run();
  showPanel('tests');
}

const openPalette = (text: string) => (tools: EditorTools) =>
  tools.update({ dialog: { name: 'palette', text } });

export const commands = {
  goToFile: { label: 'Go to file', keys: ['Mod-p'], run: openPalette('') },
  definition: { label: 'Go to definition', keys: ['F12'], scope: 'editor', run: goToDefinition },
  references: {
    label: 'Find references',
    keys: ['Shift-F12'],
    scope: 'editor',
    run: findReferences,
  },
  rename: { label: 'Rename symbol', keys: ['F2'], scope: 'editor', run: promptForRename },
  format: { label: 'Format file', keys: ['Shift-Alt-f'], scope: 'pane', run: formatFile },
  find: {
    label: 'Find in this file',
    keys: ['Mod-f'],
    scope: 'pane',
    run: searchIn('file', false),
  },
  replace: {
    label: 'Replace in this file',
    keys: [isMac ? 'Mod-Alt-f' : 'Mod-h'],
    scope: 'pane',
    run: searchIn('file', true),
  },
  findInFiles: { label: 'Find in files', keys: ['Mod-Shift-f'], run: searchIn('files', false) },
  replaceInFiles: {
    label: 'Replace in files',
    keys: ['Mod-Shift-h'],
    run: searchIn('files', true),
  },
  runTests: { label: 'Run tests', run: runTests },
  undo: {
    label: 'Undo',
    keys: ['Mod-z'],
    scope: 'outside-fields',
    run: (tools) => tools.travel('undo'),
  },
  redo: {
    label: 'Redo',
    keys: isMac ? ['Mod-Shift-z'] : ['Mod-y', 'Mod-Shift-z'],
    scope: 'outside-fields',
    run: (tools) => tools.travel('redo'),
  },
  earlier: { label: 'Bring back earlier code', run: openPalette('<') },
  newComponent: { label: 'New component', run: promptForComponent },
  newFile: { label: 'New file', run: promptForNewFile },
  renameFile: { label: 'Rename file', keys: ['F2'], scope: 'tree', run: promptForFileName },
  showType: { label: 'Show type', run: showType },
  goToLine: { label: 'Go to line', keys: ['Ctrl-g'], scope: 'pane', run: openPalette(':') },
  back: {
    label: 'Go back',
    keys: isMac ? ['Ctrl-Minus'] : ['Alt-ArrowLeft', 'Ctrl-Alt-Minus'],
    scope: 'pane',
    run: (tools) => tools.goBack(),
  },
  // Firefox keeps Ctrl+Shift+P for itself.
  palette: { label: 'All commands', keys: ['F1', 'Mod-Shift-p'], run: openPalette('>') },
} satisfies Record<string, Command>;

/** Runs a command, and shows its failure, such as a download that did not arrive, at the caret. */
export async function runCommand(tools: EditorTools, command: Command): Promise<void> {
  try {
    await command.run(tools);
  } catch (error) {
    showMessage(tools, (error as Error).message);
  }
}
