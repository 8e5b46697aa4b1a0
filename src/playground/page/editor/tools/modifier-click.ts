import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../protocol/worker-api.ts';
import { isMac } from './keys.ts';

const setLink = StateEffect.define<Span | null>();
const link = Decoration.mark({ class: 'pg-code-link' });

const linkField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged }) {
    const span = effects.find((each) => each.is(setLink))?.value;
    if (span) return Decoration.set(link.range(span.from, span.to));
    return span === null || docChanged ? Decoration.none : decorations;
  },
  provide: (field) => EditorView.decorations.from(field),
});

function linkedPosition(event: MouseEvent, view: EditorView): number | null {
  const isHeld = (isMac ? event.metaKey : event.ctrlKey) && !event.shiftKey && !event.altKey;
  return isHeld ? view.posAtCoords(event) : null;
}

function underline(view: EditorView, position: number | null): void {
  const word = position === null ? null : view.state.wordAt(position);
  const shown = view.state.field(linkField).iter();
  if ((shown.value ? shown.from : undefined) === word?.from) return;
  view.dispatch({ effects: setLink.of(word) });
}

/** With Ctrl or ⌘ held, underlines the word under the mouse. A click puts the caret there first. */
export function modifierClick(onClick: () => void): Extension {
  return [
    linkField,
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
