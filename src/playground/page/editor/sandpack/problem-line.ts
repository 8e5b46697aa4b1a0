import type { Extension } from '@codemirror/state';
import { Decoration, ViewPlugin } from '@codemirror/view';
import type { PreviewCubit } from '../../preview/preview-cubit.ts';
import { defineMarks } from '../marks.ts';

const marks = defineMarks();
const marked = Decoration.line({ class: 'pg-problem-line' });

/** Highlights the line of the preview's error, if that is in the file at `path`. */
export function problemLine(preview: PreviewCubit, path: string): Extension {
  const plugin = ViewPlugin.define((view) => {
    const show = (): void => {
      const { file, line = 0 } = preview.state.problem ?? {};
      const { doc } = view.state;
      const isHere = file === path && line >= 1 && line <= doc.lines;
      marks.set(view, isHere ? [marked.range(doc.line(line).from)] : []);
    };
    queueMicrotask(show);
    const destroy = preview.subscribe((state, previous) => {
      if (state.problem !== previous.problem) show();
    });
    return { destroy };
  });
  return [marks.extension, plugin];
}
