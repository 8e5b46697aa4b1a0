import { linter, lintKeymap, type Diagnostic } from '@codemirror/lint';
import { StateEffect, type Extension } from '@codemirror/state';
import { keymap, ViewPlugin } from '@codemirror/view';
import type { Source } from './source.ts';

const typingDelay = 150;
const recheck = StateEffect.define<null>();

export function diagnostics(source: Source): Extension {
  return [
    linter(
      async ({ state }) => {
        const diagnostics = (await source.ask(state, 'diagnostics')) ?? [];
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
      destroy: source.subscribe(() =>
        queueMicrotask(() => view.dispatch({ effects: recheck.of(null) })),
      ),
    })),
    keymap.of(lintKeymap),
  ];
}
