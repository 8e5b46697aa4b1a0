import {
  forEachDiagnostic,
  linter,
  lintKeymap,
  type Diagnostic as Underline,
} from '@codemirror/lint';
import { StateEffect, type EditorState, type Extension, type Transaction } from '@codemirror/state';
import { keymap, ViewPlugin } from '@codemirror/view';
import { withBase } from '../../../../../shared/base.ts';
import type { Diagnostic } from '../../../../protocol/worker-api.ts';
import type { FileQueries } from '../type-checking.ts';

const typingDelay = 150;
const recheck = StateEffect.define<null>();

/** Links the guide that a rule's message ends with: "See the View guide (/guides/view/)." */
function renderRuleMessage(message: string): Node {
  const [, text = message, title, address] =
    /^(.*) See the ([\w -]+) \((\/[\w/#-]+)\)\.$/s.exec(message) ?? [];
  const element = document.createElement('span');
  element.append(text);
  if (address) {
    const attributes = { textContent: title, href: withBase(address), target: '_blank' };
    element.append(' See the ', Object.assign(document.createElement('a'), attributes), '.');
  }
  return element;
}

function toUnderline({ from, to, message, rule }: Diagnostic): Underline {
  if (!rule) return { from, to, message, severity: 'error' };
  const renderMessage = (): Node => renderRuleMessage(message);
  return { from, to, message, severity: 'warning', source: rule, renderMessage };
}

/** The messages of the underlines that touch a range. */
export function messagesIn(state: EditorState, from: number, to: number): string[] {
  const messages: string[] = [];
  forEachDiagnostic(state, ({ message }, start, end) => {
    if (start <= to && from <= end) messages.push(message);
  });
  return messages;
}

/** By default any new result closes an open message, and checks go on while it is being read. */
function hideOn(transaction: Transaction, from: number, to: number): boolean | null {
  // Null leaves an edit to CodeMirror's own rule.
  if (transaction.docChanged) return null;
  const textIn = (state: EditorState): string => messagesIn(state, from, to).join('\n');
  return textIn(transaction.startState) !== textIn(transaction.state);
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
        hideOn,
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
