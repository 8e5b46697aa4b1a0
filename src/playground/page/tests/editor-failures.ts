import type { Extension, Range, Text } from '@codemirror/state';
import { Decoration, ViewPlugin, WidgetType } from '@codemirror/view';
import type { TestFailure } from '../../protocol/messages.ts';
import { defineMarks } from '../editor/marks.ts';
import { failureLines } from './failure-lines.ts';
import type { TestsCubit } from './tests-cubit.ts';

class FailureWidget extends WidgetType {
  constructor(readonly failure: TestFailure) {
    super();
  }

  override eq({ failure }: FailureWidget): boolean {
    return failure.message === this.failure.message && failure.diff === this.failure.diff;
  }

  toDOM(): HTMLElement {
    const block = document.createElement('div');
    block.className = 'pg-diff pg-inline-failure';
    for (const { text, side } of failureLines(this.failure)) {
      const line = block.appendChild(document.createElement('div'));
      line.textContent = text;
      if (side) line.dataset.side = side;
    }
    return block;
  }
}

const marks = defineMarks();
const failingLine = Decoration.line({ class: 'pg-problem-line' });

/** One failure for each line: a helper that many tests share would otherwise bury the code. */
function decorate(failures: TestFailure[], doc: Text): Range<Decoration>[] {
  const byLine = new Map(failures.toReversed().map((failure) => [failure.line ?? 0, failure]));
  return [...byLine].flatMap(([number, failure]) => {
    if (number < 1 || number > doc.lines) return [];
    const { from, to } = doc.line(number);
    const widget = Decoration.widget({ widget: new FailureWidget(failure), block: true, side: 1 });
    return [failingLine.range(from), widget.range(to)];
  });
}

/** Shows each failure of a test under its line, in the editor of the file at `path`. */
export function testFailures(tests: TestsCubit, path: string): Extension {
  const plugin = ViewPlugin.define((view) => {
    const show = (): void => {
      const text = view.state.doc.toString();
      const found = Object.values(tests.state.outcomes).flatMap(({ results, files }) =>
        results
          .flatMap(({ failures }) => failures)
          // The preview already reports code that does not compile.
          .filter(({ file, kind }) => file === path && kind !== 'syntax')
          .map((failure) => ({ failure, isCurrent: files[path] === text })),
      );
      // Lines from before an edit would be wrong. The marks in place have moved with the text.
      if (!found.every(({ isCurrent }) => isCurrent)) return;
      const failures = found.map(({ failure }) => failure);
      marks.set(view, decorate(failures, view.state.doc));
    };
    // An editor cannot be changed while it is being set up or updated.
    queueMicrotask(show);
    const destroy = tests.subscribe(({ outcomes }, previous) => {
      if (outcomes !== previous.outcomes) queueMicrotask(show);
    });
    return { destroy };
  });
  return [marks.extension, plugin];
}
