import ts from 'typescript';
import type { Description, Questions, Span, Suggestion } from '../protocol/worker-api.ts';

const mostProblemsInAFile = 100;

const preferences: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  quotePreference: 'single',
};

function spanOf({ start = 0, length = 0 }: Partial<ts.TextSpan>): Span {
  return { from: start, to: start + length };
}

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

/** Puts the editor's questions to a language service whose files lie below `root`. */
export function questionsFor(service: ts.LanguageService, root: string): Questions {
  return {
    diagnostics(path) {
      const syntactic = service.getSyntacticDiagnostics(root + path);
      // After a syntax error, most errors of type are only its echo.
      const found = syntactic.length > 0 ? syntactic : service.getSemanticDiagnostics(root + path);
      return found.slice(0, mostProblemsInAFile).map(({ file, start, length, messageText }) => ({
        ...spanOf({ start, length }),
        path,
        line: (file?.getLineAndCharacterOfPosition(start ?? 0).line ?? 0) + 1,
        message: ts.flattenDiagnosticMessageText(messageText, '\n').replaceAll(root, ''),
      }));
    },

    describe(path, position) {
      const info = service.getQuickInfoAtPosition(root + path, position);
      return info && { ...spanOf(info.textSpan), ...descriptionOf(info) };
    },

    suggest(path, position) {
      const found = service.getCompletionsAtPosition(root + path, position, preferences);
      return {
        from: found?.optionalReplacementSpan?.start,
        suggestions: found?.entries.map(suggestionOf) ?? [],
      };
    },

    detail(path, position, { name, lookup }) {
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
  };
}
