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
import type { FileQueries } from '../type-checking.ts';

const word = /[\p{ID_Continue}$]*$/u;

/** Besides a word, a dot or an opening quote opens the list. */
const trigger = /(?:[^.\d]\.|[\s(,[=]['"])$/;

async function addImport(
  queries: FileQueries,
  view: EditorView,
  suggestion: Suggestion,
): Promise<void> {
  const { state } = view;
  const details = await queries.query(
    state,
    'completionDetails',
    state.selection.main.head,
    suggestion,
  );
  // The reader may have kept typing. The edits still apply if the text above them is unchanged.
  const end = Math.max(0, ...(details?.edits ?? []).map(({ to }) => to));
  if (details && view.state.sliceDoc(0, end) === state.sliceDoc(0, end)) {
    view.dispatch({ changes: details.edits });
  }
}

function optionOf(
  queries: FileQueries,
  context: CompletionContext,
  suggestion: Suggestion,
): Completion {
  const { name, kind, rank, importFrom } = suggestion;
  return {
    label: name,
    type: kind,
    detail: importFrom,
    boost: Math.max(-99, (12 - rank) * 10),
    async info() {
      const details = await queries.query(
        context.state,
        'completionDetails',
        context.pos,
        suggestion,
      );
      return details?.signature.length && kind !== 'keyword' && kind !== 'string'
        ? renderDescription(details)
        : null;
    },
    apply(view, completion, from, to) {
      view.dispatch({
        ...insertCompletionText(view.state, name, from, to),
        annotations: pickedCompletion.of(completion),
      });
      if (importFrom) void addImport(queries, view, suggestion);
    },
  };
}

export function completion(queries: FileQueries): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    const before = state.sliceDoc(Math.max(0, pos - 100), pos);
    const typed = word.exec(before)?.[0] ?? '';
    const isWanted = typed ? !/^\d/.test(typed) : trigger.test(before);
    if (!explicit && !isWanted) return null;
    const found = await queries.query(state, 'completions', pos);
    if (!found?.suggestions.length) return null;
    return {
      from: Math.min(found.from ?? pos, pos - typed.length),
      options: found.suggestions.map((suggestion) => optionOf(queries, context, suggestion)),
      validFor: /^[\p{ID_Continue}$]*$/u,
    };
  }
  return autocompletion({ override: [complete], icons: false, maxRenderedOptions: 60 });
}
