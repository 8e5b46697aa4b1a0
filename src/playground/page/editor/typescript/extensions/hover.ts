import { forEachDiagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { renderDescription } from './description.ts';
import type { FileQueries } from './file-queries.ts';

/** On an error the hover is skipped, because a long signature would hide the error's message. */
function hasErrorAt(state: EditorState, position: number): boolean {
  let found = false;
  forEachDiagnostic(state, (_, from, to) => (found ||= from <= position && position <= to));
  return found;
}

export function hover(queries: FileQueries): Extension {
  return hoverTooltip(
    async ({ state }, position) => {
      if (hasErrorAt(state, position)) return null;
      const found = await queries.query(state, 'quickInfo', position);
      if (!found) return null;
      return { pos: found.from, end: found.to, create: () => ({ dom: renderDescription(found) }) };
    },
    { hideOnChange: true },
  );
}
