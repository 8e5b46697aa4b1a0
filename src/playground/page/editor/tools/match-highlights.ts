import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Span } from '../../../protocol/worker-api.ts';

const setMatches = StateEffect.define<DecorationSet>();
const otherMatch = Decoration.mark({ class: 'pg-match' });
const currentMatch = Decoration.mark({ class: 'pg-match pg-current-match' });

export const matchesField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (decorations, { effects, changes }) =>
    effects.find((each) => each.is(setMatches))?.value ?? decorations.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function highlightMatches(view: EditorView, matches: readonly Span[], current?: Span): void {
  const ranges = matches
    .filter(({ from, to }) => from < to && to <= view.state.doc.length)
    .map((match) => (match === current ? currentMatch : otherMatch).range(match.from, match.to));
  view.dispatch({ effects: setMatches.of(Decoration.set(ranges)) });
}
