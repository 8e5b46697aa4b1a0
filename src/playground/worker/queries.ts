import ts from 'typescript';
import type { Description, Queries, Suggestion } from '../protocol/worker-api.ts';
import { renameSymbol } from './rename.ts';
import { fileSpanOf, spanOf } from './syntax.ts';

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

function libraryOf(fileName: string): string {
  const name = /.*\/node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
  return name === undefined || name === 'typescript' ? 'JavaScript and the browser' : name;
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

    definition(path, position) {
      const found = service.getDefinitionAtPosition(root + path, position) ?? [];
      const own = found.filter(({ fileName }) => fileName.startsWith(root));
      // For `new Bloc()` TypeScript gives the class and its constructor, and one of them is enough.
      const named = own.filter(({ kind }) => kind !== 'constructor');
      if (own.length === 0) return found[0] && { library: libraryOf(found[0].fileName) };
      return { spans: (named.length > 0 ? named : own).map((span) => fileSpanOf(root, span)) };
    },

    references(path, position) {
      const spans = (service.getReferencesAtPosition(root + path, position) ?? [])
        .filter(({ fileName }) => fileName.startsWith(root))
        .map((span) => fileSpanOf(root, span));
      return [...new Map(spans.map((span) => [`${span.path}:${span.from}`, span])).values()];
    },

    rename: (path, position, newName) => renameSymbol(service, root, path, position, newName),
  };
}
