import { EditorState, Prec, Transaction, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { limits } from '../../../protocol/limits.ts';
import type { EditorTools } from '../tools/editor-tools.ts';

/** A pause in typing that starts a new step of the history. */
const newStepMs = 500;

const tooLong = `A file holds at most ${limits.fileLength.toLocaleString('en')} characters, so that text was not added.`;

/** Sends the reader's edits to the session, whose history replaces the one that Sandpack adds. */
export function recordEdits(tools: EditorTools, path: string): Extension {
  const { files, notices } = tools.session;
  let typedAt = 0;
  return [
    EditorView.updateListener.of(({ docChanged, selectionSet, state, transactions }) => {
      const is = (event: string): boolean => transactions.some((each) => each.isUserEvent(event));
      const isTyping = is('input.type') || is('delete.backward') || is('delete.forward');
      const isComposing = is('input.type.compose') && !is('input.type.compose.start');
      const continues = isComposing || (isTyping && Date.now() - typedAt < newStepMs);
      if (docChanged || selectionSet) typedAt = isTyping ? Date.now() : 0;
      if (docChanged) files.write(path, state.doc.toString(), continues);
    }),
    EditorState.transactionFilter.of((transaction) => {
      const { length, newLength } = transaction.changes;
      const isRefused = newLength > Math.max(length, limits.fileLength);
      if (!isRefused || transaction.annotation(Transaction.remote)) return transaction;
      notices.show({ topic: 'undo', text: tooLong, warning: true });
      return [];
    }),
    EditorState.transactionExtender.of(() => ({ annotations: Transaction.addToHistory.of(false) })),
    // The browser's own Undo, from a menu or a gesture. Later, because it may replace this editor.
    Prec.highest(
      EditorView.domEventHandlers({
        beforeinput({ inputType }) {
          if (!inputType.startsWith('history')) return false;
          queueMicrotask(() => tools.travel(inputType === 'historyUndo' ? 'undo' : 'redo'));
          return true;
        },
      }),
    ),
  ];
}
