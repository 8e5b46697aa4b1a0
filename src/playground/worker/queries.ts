import ts from 'typescript';
import type { Description, Queries, Suggestion } from '../protocol/worker-api.ts';
import { findDefinition, findReferences } from './navigation.ts';
import { renameSymbol } from './rename.ts';
import { spanOf } from './syntax.ts';

const maxDiagnosticsPerFile = 100;

const preferences: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  quotePreference: 'single',
};

function descriptionOf(info: Pick<ts.QuickInfo, 'displayParts' | 'documentation'>): Description {
  return {
    signature: info.displayParts ?? [],
    documentation: ts
      .displayPartsToString(info.documentation)
      .replace(/\{@link (.*?) ?\}/g, '`$1`'),
  };
}

function suggestionOf(entry: ts.CompletionEntry): Suggestion {
  const { name, kind, sortText, source, data, hasAction } = entry;
  return {
    name,
    kind,
    // TypeScript's sort keys are numbers from 10 up, behind a "z" for what is deprecated.
    rank: Number.parseInt(sortText) || 20,
    importFrom: hasAction ? data?.moduleSpecifier : undefined,
    lookup: { source, data },
  };
}

/** Answers the editor's queries from a language service whose files are below `root`. */
export function createQueries(service: ts.LanguageService, root: string): Omit<Queries, 'lint'> {
  return {
    diagnostics(path) {
      const syntactic = service.getSyntacticDiagnostics(root + path);
      // After a syntax error, most type errors are caused by it.
      const found = syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(root + path);
      return found.slice(0, maxDiagnosticsPerFile).map(({ file, start, length, messageText }) => ({
        ...spanOf({ start, length }),
        path,
        line: (file?.getLineAndCharacterOfPosition(start ?? 0).line ?? 0) + 1,
        message: ts.flattenDiagnosticMessageText(messageText, '\n').replaceAll(root, ''),
      }));
    },

    quickInfo(path, position) {
      const info = service.getQuickInfoAtPosition(root + path, position);
      return info && { ...spanOf(info.textSpan), ...descriptionOf(info) };
    },

    completions(path, position) {
      const found = service.getCompletionsAtPosition(root + path, position, preferences);
      return {
        from: found?.optionalReplacementSpan?.start,
        suggestions: found?.entries.map(suggestionOf) ?? [],
      };
    },

    completionDetails(path, position, { name, lookup }) {
      const details = service.getCompletionEntryDetails(
        root + path,
        position,
        name,
        { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2, tabSize: 2 },
        lookup.source,
        preferences,
        lookup.data as ts.CompletionEntryData | undefined,
      );
      if (!details) return undefined;
      const edits = (details.codeActions?.[0]?.changes ?? [])
        .filter(({ fileName }) => fileName === root + path)
        .flatMap(({ textChanges }) => textChanges)
        .map(({ span, newText }) => ({ ...spanOf(span), insert: newText }));
      return { ...descriptionOf(details), edits };
    },

    definition: (path, position) => findDefinition(service, root, path, position),
    references: (path, position) => findReferences(service, root, path, position),
    rename: (path, position, newName) => renameSymbol(service, root, path, position, newName),
  };
}
