import { forEachDiagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { renderDescription } from './description.ts';
import type { Source } from './source.ts';

/** There the error's own message is what the reader wants, and a long signature would bury it. */
function hasErrorAt(state: EditorState, position: number): boolean {
  let found = false;
  forEachDiagnostic(state, (_, from, to) => (found ||= from <= position && position <= to));
  return found;
}

export function hover(source: Source): Extension {
  return hoverTooltip(
    async ({ state }, position) => {
      if (hasErrorAt(state, position)) return null;
      const found = await source.ask(state, 'describe', position);
      if (!found) return null;
      return { pos: found.from, end: found.to, create: () => ({ dom: renderDescription(found) }) };
    },
    { hideOnChange: true },
  );
}
