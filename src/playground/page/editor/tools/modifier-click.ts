import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { defineMarks } from '../marks.ts';
import { isMac } from './keys.ts';

const marks = defineMarks();
const link = Decoration.mark({ class: 'pg-code-link' });

function linkedPosition(event: MouseEvent, view: EditorView): number | null {
  const isHeld = (isMac ? event.metaKey : event.ctrlKey) && !event.shiftKey && !event.altKey;
  return isHeld ? view.posAtCoords(event) : null;
}

/** With Ctrl or ⌘ held, underlines the word under the mouse. A click puts the caret there first. */
export function modifierClick(onClick: () => void): Extension {
  let shownFrom: number | undefined;
  const underline = (view: EditorView, position: number | null): void => {
    const word = position === null ? null : view.state.wordAt(position);
    if (word?.from !== shownFrom) marks.set(view, word ? [link.range(word.from, word.to)] : []);
    shownFrom = word?.from;
  };
  return [
    marks.extension,
    EditorView.domEventObservers({
      mousemove: (event, view) => underline(view, linkedPosition(event, view)),
      mouseleave: (_, view) => underline(view, null),
      keyup: (_, view) => underline(view, null),
    }),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const anchor = event.button === 0 ? linkedPosition(event, view) : null;
        if (anchor === null) return false;
        view.dispatch({ selection: { anchor } });
        view.focus();
        onClick();
        return true;
      },
    }),
  ];
}
