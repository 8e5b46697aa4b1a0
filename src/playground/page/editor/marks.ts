import { StateEffect, StateField, type Extension, type Range } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

interface Marks {
  extension: Extension;
  set(view: EditorView, ranges: readonly Range<Decoration>[]): void;
}

/** Decorations that are set from outside the editor, and move with its text. */
export function defineMarks(): Marks {
  const effect = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((each) => each.is(effect))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  const set: Marks['set'] = (view, ranges) =>
    view.dispatch({ effects: effect.of(Decoration.set(ranges, true)) });
  return { extension, set };
}

/** The matches of the find bar. */
export const matchMarks = defineMarks();
