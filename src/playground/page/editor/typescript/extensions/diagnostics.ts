import { linter, lintKeymap, type Diagnostic as Underline } from '@codemirror/lint';
import { StateEffect, type Extension } from '@codemirror/state';
import { keymap, ViewPlugin } from '@codemirror/view';
import { withBase } from '../../../../../shared/base.ts';
import type { Diagnostic } from '../../../../protocol/worker-api.ts';
import type { FileQueries } from './file-queries.ts';

const typingDelay = 150;
const recheck = StateEffect.define<null>();

/** A rule's message ends with the address of a guide, which becomes a link. */
function renderRuleMessage(message: string): Node {
  const [, text = message, title, address] =
    /^(.*See )(the [\w -]+) \((\/[\w/#-]+)\)\.$/s.exec(message) ?? [];
  const element = document.createElement('span');
  element.append(text);
  if (title && address) {
    const attributes = { textContent: title, href: withBase(address), target: '_blank' };
    element.append(Object.assign(document.createElement('a'), attributes), '.');
  }
  return element;
}

function toUnderline({ from, to, message, rule }: Diagnostic): Underline {
  if (!rule) return { from, to, message, severity: 'error' };
  const renderMessage = (): Node => renderRuleMessage(message);
  return { from, to, message, severity: 'warning', source: rule, renderMessage };
}

export function diagnostics(queries: FileQueries): Extension {
  return [
    linter(
      async ({ state }) => {
        const found = await Promise.all([
          queries.query(state, 'diagnostics'),
          queries.query(state, 'lint'),
        ]);
        return found.flatMap((each) => each ?? []).map(toUnderline);
      },
      {
        delay: typingDelay,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((effect) => effect.is(recheck))),
      },
    ),
    // Another file may have been renamed, deleted or reset.
    ViewPlugin.define((view) => ({
      destroy: queries.subscribe(() =>
        queueMicrotask(() => view.dispatch({ effects: recheck.of(null) })),
      ),
    })),
    keymap.of(lintKeymap),
  ];
}
