import { commands, runCommand, type Command } from './commands.ts';
import type { EditorTools } from './editor-tools.ts';
import { matchesShortcut } from './keys.ts';

/** Handles the commands' keys while the focus is in `pane`, or anywhere in the full window. */
export function listenForShortcuts(tools: EditorTools, pane: HTMLElement): () => void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isInPane = pane.contains(target);
    const { fill } = tools.session.config;
    const isInPlayground = fill || pane.parentElement?.contains(target);
    const isInScope = {
      any: isInPane || fill,
      'outside-fields': isInPlayground && !target.matches('input, textarea'),
      pane: isInPane,
      editor: isInPane && target.closest('.cm-editor') !== null,
      tree: isInPane && target.closest('.pg-explorer') !== null,
    };
    const command = Object.values<Command>(commands).find(
      ({ keys, scope }) =>
        isInScope[scope ?? 'any'] && keys?.some((key) => matchesShortcut(event, key)),
    );
    if (!command) return;
    // CodeMirror skips an event that is already handled.
    event.preventDefault();
    void runCommand(tools, command);
  };
  document.addEventListener('keydown', onKeyDown, true);
  return () => document.removeEventListener('keydown', onKeyDown, true);
}
