// The part of the page's script that is downloaded together with TypeScript itself.
import type { Extension } from '@codemirror/state';
import { completion } from './extensions/completion.ts';
import { diagnostics, messagesIn } from './extensions/diagnostics.ts';
import type { FileQueries } from './type-checking.ts';
import { theme } from './extensions/theme.ts';
import { hoverTooltip } from '@codemirror/view';
import { renderDescription } from './extensions/description.ts';

export { connectTypeScript } from '../workers.ts';

function hover(queries: FileQueries): Extension {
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

export function languageFeatures(queries: FileQueries): Extension {
  return [diagnostics(queries), completion(queries), hover(queries), theme];
}
