import { isTypeScript } from '../../../protocol/worker-api.ts';
import { applyEdits, groupByPath } from '../../../protocol/edits.ts';
import { plural } from '../plural.ts';
import type { EditorTools } from './editor-tools.ts';
import { noName, wordAtCaret } from './navigation.ts';

/** The prompt opens before TypeScript has answered, so that no key meant for it lands in the code. */
export function promptForRename(tools: EditorTools): void {
  const { files, typescript } = tools.session;
  const { path, from } = tools.selection();
  const oldName = wordAtCaret(tools);
  if (!isTypeScript(path)) throw new Error('That works only in a TypeScript file.');
  if (!oldName) throw new Error(noName);
  const before = files.state.files;
  typescript.load();

  async function submit(name: string, _: string, signal: AbortSignal): Promise<void> {
    if (name === oldName) return;
    const result = await typescript.query('rename', path, from, name);
    if (signal.aborted) return;
    if (files.state.files !== before) throw new Error('The code has changed. Start again.');
    if (!result) throw new Error('TypeScript could not rename this.');
    if ('error' in result) throw new Error(result.error);
    const count = plural(groupByPath(result.edits).size, 'file');
    files.replace(
      applyEdits(before, result.edits),
      `${oldName} was renamed to ${name} in ${count}.`,
    );
  }

  tools.prompt({ label: `New name for ${oldName}`, value: oldName, verb: 'Rename', submit });
}
