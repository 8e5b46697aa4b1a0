import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Suggestion } from '../../../../protocol/worker-api.ts';
import { renderDescription } from './description.ts';
import type { Source } from './source.ts';

const word = /[\p{ID_Continue}$]*$/u;

/** Where a list opens unasked though no word has begun: after a dot, or a quote that opens. */
const trigger = /(?:[^.\d]\.|[\s(,[=]['"])$/;

async function addImport(source: Source, view: EditorView, suggestion: Suggestion): Promise<void> {
  const { state } = view;
  const details = await source.ask(state, 'detail', state.selection.main.head, suggestion);
  // The reader may have typed on, but an import lies above that.
  const end = Math.max(0, ...(details?.edits ?? []).map(({ to }) => to));
  if (details && view.state.sliceDoc(0, end) === state.sliceDoc(0, end)) {
    view.dispatch({ changes: details.edits });
  }
}

function optionOf(source: Source, context: CompletionContext, suggestion: Suggestion): Completion {
  const { name, kind, rank, importFrom } = suggestion;
  return {
    label: name,
    type: kind,
    detail: importFrom,
    boost: Math.max(-99, (12 - rank) * 10),
    async info() {
      const details = await source.ask(context.state, 'detail', context.pos, suggestion);
      return details?.signature.length && kind !== 'keyword' && kind !== 'string'
        ? renderDescription(details)
        : null;
    },
    apply(view, completion, from, to) {
      view.dispatch({
        ...insertCompletionText(view.state, name, from, to),
        annotations: pickedCompletion.of(completion),
      });
      if (importFrom) void addImport(source, view, suggestion);
    },
  };
}

export function completion(source: Source): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const before = state.sliceDoc(Math.max(0, pos - 100), pos);
    const typed = word.exec(before)?.[0] ?? '';
    const isWanted = typed ? !/^\d/.test(typed) : trigger.test(before);
    if (!explicit && !isWanted) return null;
    const found = await source.ask(state, 'suggest', pos);
    if (!found?.suggestions.length) return null;
    return {
      from: Math.min(found.from ?? pos, pos - typed.length),
      options: found.suggestions.map((suggestion) => optionOf(source, context, suggestion)),
      validFor: /^[\p{ID_Continue}$]*$/u,
    };
  }
  return autocompletion({ override: [complete], icons: false, maxRenderedOptions: 60 });
}
