import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { isMac } from './keys.ts';

/** A click with Ctrl or ⌘ held. It puts the caret there first. */
export function modifierClick(onClick: () => void): Extension {
  return EditorView.domEventHandlers({
    mousedown(event, view) {
      const isHeld = (isMac ? event.metaKey : event.ctrlKey) && !event.shiftKey && !event.altKey;
      const anchor = isHeld && event.button === 0 ? view.posAtCoords(event) : null;
      if (anchor === null) return false;
      view.dispatch({ selection: { anchor } });
      view.focus();
      onClick();
      return true;
    },
  });
}
