// What passes between the page and its workers. Paths are an example's own: `apps/weather/src/main.tsx`.
import type { ProxyMarked } from 'comlink';
import type { Changes } from '../../shared/changes.ts';
import type { ExamplePackage } from '../../shared/example.ts';

/** The file behind each specifier of the example's workspace packages. */
export type Aliases = Readonly<Record<string, string>>;

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface FileSpan extends Span {
  readonly path: string;
}

export interface TextEdit extends Span {
  readonly insert: string;
}

export interface Diagnostic extends FileSpan {
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
  /** The lint rule that reported it. A type error has none. */
  readonly rule?: string;
}

export interface Description {
  /** The declaration, in pieces that are coloured by their kind. */
  readonly signature: readonly { readonly text: string; readonly kind: string }[];
  readonly documentation: string;
}

export interface Suggestion {
  readonly name: string;
  readonly kind: string;
  /** Lower is more relevant. */
  readonly rank: number;
  /** The module that it has to be imported from, if the file does not have it yet. */
  readonly importFrom?: string;
  /** What TypeScript needs to look up its details. */
  readonly lookup: { readonly source?: string; readonly data?: unknown };
}

export interface SuggestionDetails extends Description {
  /** The edits that import it. */
  readonly edits: readonly TextEdit[];
}

/** Where a name is declared: in the example's files, or in a library. */
export type Definition = { spans: FileSpan[] } | { library: string };

export type RenameResult = { edits: (FileSpan & TextEdit)[] } | { error: string };

/** What the page can ask about one example's files. */
export interface Queries {
  /** Syntax and type errors. */
  diagnostics(path: string): Diagnostic[];
  /** Breaches of the boundary rules. */
  lint(path: string): Diagnostic[];
  quickInfo(path: string, position: number): (Span & Description) | undefined;
  completions(path: string, position: number): { from?: number; suggestions: Suggestion[] };
  completionDetails(
    path: string,
    position: number,
    suggestion: Suggestion,
  ): SuggestionDetails | undefined;
  definition(path: string, position: number): Definition | undefined;
  /** Those in the example's files, the declaration included. */
  references(path: string, position: number): FileSpan[];
  rename(path: string, position: number, newName: string): RenameResult;
}

/**
 * What TypeScript made of a file that the frame's own compiler could not take: JavaScript that
 * still has its JSX, or the first syntax error. `lines` has the source line of each line of `code`.
 */
export type Emitted = { code: string; lines: number[] } | { message: string; line: number };

/** One example's files, and the language service over them. */
export interface Project extends Queries {
  update(changes: Changes): void;
  close(): void;
}

export interface WorkerApi {
  loadTypings(url: string): Promise<void>;
  open(aliases: Aliases): Project & ProxyMarked;
  /** Compiles a file that the frame's own compiler cannot. */
  emit(path: string, source: string): Emitted;
}

export type Formatted = { text: string; cursor: number } | { error: string };

export interface FormatterApi {
  format(path: string, text: string, cursor: number): Promise<Formatted>;
}

export function aliasesOf(packages: readonly ExamplePackage[]): Aliases {
  return Object.fromEntries(packages.flatMap(({ exports }) => Object.entries(exports)));
}

export function isTypeScript(path: string): boolean {
  return /\.tsx?$/.test(path);
}
