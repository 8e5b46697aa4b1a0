import type { Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import { renderDescription } from './description.ts';
import type { Source } from './source.ts';

export function hover(source: Source): Extension {
  return hoverTooltip(
    async ({ state }, position) => {
      const found = await source.ask(state, 'describe', position);
      if (!found) return null;
      return { pos: found.from, end: found.to, create: () => ({ dom: renderDescription(found) }) };
    },
    { hideOnChange: true },
  );
}
