import { StateEffect, StateField } from '@codemirror/state';
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import type { EditorTools } from './editor-tools.ts';

const setMessage = StateEffect.define<Tooltip | null>();

/** A command's answer, shown at the caret until the caret or the focus moves, or Escape. */
export const messageField = StateField.define<Tooltip | null>({
  create: () => null,
  update(message, { effects, docChanged, selection }) {
    const effect = effects.find((each) => each.is(setMessage));
    if (effect) return effect.value;
    return docChanged || selection ? null : message;
  },
  provide: (field) => [
    showTooltip.from(field),
    EditorView.domEventObservers({
      blur(_, view) {
        // Later, because the focus can move during an update, when a dispatch is forbidden.
        queueMicrotask(() => view.hasFocus || view.dispatch({ effects: setMessage.of(null) }));
      },
      keydown({ key }, view) {
        if (key === 'Escape') view.dispatch({ effects: setMessage.of(null) });
      },
    }),
  ],
});

export function showMessage(tools: EditorTools, text: string, details?: HTMLElement): void {
  const { view } = tools;
  if (!view) return;
  tools.showEditor();
  const dom = Object.assign(document.createElement('div'), { className: 'pg-message' });
  if (text) dom.append(Object.assign(document.createElement('p'), { textContent: text }));
  if (details) dom.append(details);
  const pos = view.state.selection.main.head;
  view.dispatch({
    scrollIntoView: true,
    effects: [
      setMessage.of({ pos, create: () => ({ dom }) }),
      EditorView.announce.of(`${text} ${details?.textContent ?? ''}`),
    ],
  });
}
