// What passes between the page and the worker. Paths are an example's own: `apps/weather/src/main.tsx`.
import type { ExamplePackage } from '../../shared/example.ts';

/** The text of each file that changed, or `null` for one that was removed. */
export type FileChanges = Record<string, string | null>;

/** The file behind each specifier of the example's workspace packages. */
export type Aliases = Readonly<Record<string, string>>;

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Diagnostic extends Span {
  readonly path: string;
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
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
  /** How TypeScript finds it again. */
  readonly lookup: { readonly source?: string; readonly data?: unknown };
}

export interface SuggestionDetails extends Description {
  /** The edits that import it. */
  readonly edits: readonly (Span & { readonly insert: string })[];
}

/** What can be asked about one example. */
export interface Questions {
  diagnostics(path: string): Diagnostic[];
  describe(path: string, position: number): (Span & Description) | undefined;
  suggest(path: string, position: number): { from?: number; suggestions: Suggestion[] };
  detail(path: string, position: number, suggestion: Suggestion): SuggestionDetails | undefined;
}

export interface WorkerApi {
  loadTypings(url: string): Promise<void>;
  open(project: number, aliases: Aliases): void;
  close(project: number): void;
  /** The changes travel with the question, so the answer is always about the text that was asked of. */
  ask(project: number, changes: FileChanges, question: keyof Questions, args: unknown[]): unknown;
}

export function aliasesOf(packages: readonly ExamplePackage[]): Aliases {
  return Object.fromEntries(packages.flatMap(({ exports }) => Object.entries(exports)));
}

export function isTypeScript(path: string): boolean {
  return /\.tsx?$/.test(path);
}
