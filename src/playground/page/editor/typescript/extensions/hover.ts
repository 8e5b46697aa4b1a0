import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { renderDescription } from './description.ts';
import { messagesIn } from './diagnostics.ts';
import type { FileQueries } from './file-queries.ts';

export function hover(queries: FileQueries): Extension {
  return hoverTooltip(
    async ({ state }, position) => {
      // On an error the hover is skipped, because a long signature would hide the error's message.
      if (messagesIn(state, position, position).length > 0) return null;
      const found = await queries.query(state, 'quickInfo', position);
      if (!found) return null;
      return { pos: found.from, end: found.to, create: () => ({ dom: renderDescription(found) }) };
    },
    { hideOnChange: true },
  );
}
