import { changeBetween } from '../text-change.ts';
import type { EditorTools } from './editor-tools.ts';

/** Undoes or redoes one step. If that was typing, the caret goes there, in whichever file. */
export function travel({ session }: EditorTools, direction: 'undo' | 'redo'): void {
  const old = session.files.state.files;
  const step = session.files.travel(direction);
  const [path = ''] = step && !step.notice ? Object.keys(step.after) : [];
  const text = session.files.state.files[path];
  if (text === undefined) return;
  const { from, insert } = changeBetween(old[path] ?? '', text);
  session.tabs.open(path, { span: { from: from + insert.length, to: from + insert.length } });
}
