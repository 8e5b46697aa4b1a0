import type { EditorState, Extension } from '@codemirror/state';
import { Cubit } from '@de-comp/runtime';
import type { Remote } from 'comlink';
import { diffFiles } from '../../../../shared/changes.ts';
import type { ExamplePackage, Files } from '../../../../shared/example.ts';
import {
  aliasesOf,
  isTypeScript,
  type Aliases,
  type Diagnostic,
  type Project,
  type Queries,
} from '../../../protocol/worker-api.ts';

export type TypeStatus =
  | { readonly phase: 'idle' | 'loading' | 'failed' }
  | { readonly phase: 'checked'; readonly diagnostics: readonly Diagnostic[] };

/** Undefined if TypeScript throws, which it can on half-typed code. */
type Answer<Name extends keyof Queries> = Promise<ReturnType<Queries[Name]> | undefined>;
type AfterPath<Name extends keyof Queries> =
  Parameters<Queries[Name]> extends [string, ...infer Rest] ? Rest : never;

/** The worker's queries, for the file that one editor shows. */
export interface FileQueries {
  query<Name extends keyof Queries>(
    state: EditorState,
    name: Name,
    ...args: AfterPath<Name>
  ): Answer<Name>;
  /** Calls `listener` when results may have changed without an edit in this editor. */
  subscribe(listener: () => void): () => void;
}

/** The open file is checked at once; the others wait for a pause in typing. */
const checkAllDelayMs = 600;

/** TypeScript for one playground. Nothing is downloaded until its first use. */
export class TypeChecking extends Cubit<TypeStatus> {
  readonly #aliases: Aliases;
  readonly #ended: AbortSignal;
  #files: Files;
  /** The files of the last check that finished. */
  #checked: Files = {};
  /** The files that the worker has. */
  #sent: Files = {};
  #loading: Promise<void> | undefined;
  #project: Remote<Project> | undefined;
  #language: typeof import('./language.ts') | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(packages: readonly ExamplePackage[], files: Files, ended: AbortSignal) {
    super({ phase: 'idle' });
    this.#aliases = aliasesOf(packages);
    this.#files = files;
    this.#ended = ended;
  }

  setFiles(files: Files): void {
    this.#files = files;
    this.#scheduleCheck();
  }

  /** Starts TypeScript, or tries again after a failure. The state shows how that went. */
  load(): void {
    this.#load().catch(() => {});
  }

  /** Runs a query on the current files. Rejects if TypeScript cannot be downloaded. */
  async query<Name extends keyof Queries>(
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Answer<Name> {
    const files = this.#files;
    await this.#load();
    return this.#ask(files, name, args);
  }

  /** The type errors of the files as they are now. Rejects if TypeScript cannot be downloaded. */
  async typeErrors(): Promise<Diagnostic[]> {
    const paths = Object.keys(this.#files).filter(isTypeScript);
    const found = await Promise.all(paths.map((path) => this.query('diagnostics', path)));
    return found.flatMap((diagnostics) => diagnostics ?? []);
  }

  /** Underlines, completion and hover for the file at `path`. Undefined until TypeScript has loaded. */
  extensionFor(path: string): Extension | undefined {
    return this.#language?.languageFeatures({
      subscribe: (listener) => this.subscribe(listener),
      query: async (state, name, ...args) => {
        if (!isTypeScript(path) || !Object.hasOwn(this.#files, path)) return undefined;
        return this.#ask({ ...this.#files, [path]: state.doc.toString() }, name, [path, ...args]);
      },
    });
  }

  async #ask<Name extends keyof Queries>(files: Files, name: Name, args: unknown[]): Answer<Name> {
    if (!this.#project) return undefined;
    // Messages keep their order, so the answer is for these files.
    void this.#project.update(diffFiles(this.#sent, files));
    this.#sent = files;
    return (Reflect.apply(this.#project[name], undefined, args) as Answer<Name>).catch(
      () => undefined,
    );
  }

  #load(): Promise<void> {
    return (this.#loading ??= this.#start().catch((cause: unknown) => {
      this.#loading = undefined;
      this.emit({ phase: 'failed' });
      throw new Error('TypeScript could not be downloaded. Check your connection.', { cause });
    }));
  }

  async #start(): Promise<void> {
    this.emit({ phase: 'loading' });
    const language = await import('./language.ts');
    const project = await (await language.connectTypeScript()).open(this.#aliases);
    if (this.#ended.aborted) return project.close();
    this.#ended.addEventListener('abort', () => void project.close());
    this.#project = project;
    this.#language = language;
    // Tells the editors to install their extensions. The phase lasts until every file is checked.
    this.emit({ phase: 'loading' });
    this.#scheduleCheck();
  }

  #scheduleCheck(): void {
    clearTimeout(this.#timer);
    if (this.#project) this.#timer = setTimeout(() => void this.#checkAll(), checkAllDelayMs);
  }

  /** One request per file, so that completion never waits long and an edit ends a stale check. */
  async #checkAll(): Promise<void> {
    const files = this.#files;
    const paths = Object.keys(files).filter(isTypeScript);
    const known = this.state.phase === 'checked' ? this.state.diagnostics : [];
    // A large example takes seconds, so the files most likely to differ are reported first.
    const likely = paths.filter(
      (path) => files[path] !== this.#checked[path] || known.some((each) => each.path === path),
    );
    const diagnostics: Diagnostic[] = [];
    for (const group of [likely, paths.filter((path) => !likely.includes(path))]) {
      for (const path of group) {
        for (const name of ['diagnostics', 'lint'] as const) {
          diagnostics.push(...((await this.#ask(files, name, [path])) ?? []));
        }
        if (this.#files !== files || this.#ended.aborted) return;
      }
      if (group.length > 0) this.emit({ phase: 'checked', diagnostics: [...diagnostics] });
    }
    this.#checked = files;
  }
}
