import { changeBetween } from '../../../protocol/edits.ts';
import type { EditorTools } from './editor-tools.ts';
import { showMessage } from './message.ts';

export async function formatFile(tools: EditorTools): Promise<void> {
  const { view } = tools;
  if (!view) return;
  const { path, from } = tools.selection();
  const { doc } = view.state;
  const text = doc.toString();
  const formatter = await import('../workers.ts')
    .then(({ connectFormatter }) => connectFormatter())
    .catch((cause: unknown) => {
      throw new Error('Prettier could not be downloaded. Check your connection.', { cause });
    });
  const result = await formatter.format(path, text, from);

  if (tools.view !== view) return;
  if (view.state.doc !== doc) throw new Error('The file changed while it was being formatted.');
  if ('error' in result) throw new Error(`The file cannot be formatted: ${result.error}`);
  if (result.text === text) return showMessage(tools, 'The file is already formatted.');
  view.dispatch({
    changes: changeBetween(text, result.text),
    selection: { anchor: result.cursor },
    scrollIntoView: true,
  });
}
