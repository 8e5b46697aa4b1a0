import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import type { PreviewCubit } from '../../preview/preview-cubit.ts';

const setLine = StateEffect.define<number | undefined>();
const marked = Decoration.line({ class: 'pg-problem-line' });

const lineField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(setLine));
    if (!effect) return decorations.map(changes);
    const line = effect.value ?? 0;
    const exists = line >= 1 && line <= newDoc.lines;
    return exists ? Decoration.set(marked.range(newDoc.line(line).from)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Highlights the line of the preview's error, if that is in the file at `path`. */
export function problemLine(preview: PreviewCubit, path: string): Extension {
  const plugin = ViewPlugin.define((view) => {
    const show = (): void => {
      const { problem } = preview.state;
      view.dispatch({ effects: setLine.of(problem?.file === path ? problem.line : undefined) });
    };
    queueMicrotask(show);
    const destroy = preview.subscribe((state, previous) => {
      if (state.problem !== previous.problem) show();
    });
    return { destroy };
  });
  return [lineField, plugin];
}
