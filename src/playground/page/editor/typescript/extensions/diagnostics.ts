import { linter, lintKeymap, type Diagnostic } from '@codemirror/lint';
import { StateEffect, type Extension } from '@codemirror/state';
import { keymap, ViewPlugin } from '@codemirror/view';
import type { FileQueries } from './file-queries.ts';

const typingDelay = 150;
const recheck = StateEffect.define<null>();

export function diagnostics(queries: FileQueries): Extension {
  return [
    linter(
      async ({ state }) => {
        const diagnostics = (await queries.query(state, 'diagnostics')) ?? [];
        return diagnostics.map(({ from, to, message }): Diagnostic => {
          return { from, to, message, severity: 'error' };
        });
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
