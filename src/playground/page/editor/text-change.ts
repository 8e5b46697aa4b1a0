import { Transaction, type EditorState, type TransactionSpec } from '@codemirror/state';
import type { Files } from '../../../shared/example.ts';
import { changeBetween } from '../../protocol/edits.ts';
import type { FileSpan } from '../../protocol/worker-api.ts';

/** Gives an editor text that came from elsewhere. The caret keeps its place if it can. */
export function replaceText(state: EditorState, text: string): TransactionSpec {
  const changes = changeBetween(state.doc.toString(), text);
  const annotations = Transaction.remote.of(true);
  const { head } = state.selection.main;
  if (head <= changes.from || head >= changes.to) return { changes, annotations };

  const old = state.doc.lineAt(head);
  const doc = state.toText(text);
  const line = doc.line(Math.min(old.number, doc.lines));
  const anchor = Math.min(line.from + head - old.from, line.to);
  return { changes, annotations, selection: { anchor } };
}

/** Where spans of `before` are in `after`. One that cannot be found is left out. */
export function followEdits(spans: readonly FileSpan[], before: Files, after: Files): FileSpan[] {
  return spans.flatMap((span) => {
    const [old, text] = [before[span.path], after[span.path]];
    if (old === undefined || text === undefined) return [];
    if (old === text) return span;
    const shifted = (by: number): FileSpan => ({ ...span, from: span.from + by, to: span.to + by });
    const change = changeBetween(old, text);
    if (span.to <= change.from) return span;
    if (span.from >= change.to) return shifted(text.length - old.length);

    // Between two edits: look for its line.
    const start = old.lastIndexOf('\n', span.from) + 1;
    const line = old.slice(start, span.to) + old.slice(span.to).split('\n', 1)[0];
    const found = text.indexOf(line, Math.min(start, change.from));
    return found < 0 ? [] : shifted(found - start);
  });
}
