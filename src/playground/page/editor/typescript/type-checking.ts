import { Cubit } from '@de-comp/runtime';
import type { ExamplePackage, Files } from '../../../../shared/example.ts';
import {
  aliasesOf,
  isTypeScript,
  type Aliases,
  type Diagnostic,
  type Queries,
} from '../../../protocol/worker-api.ts';
import type { LazyExtension } from './extensions/load-on-first-use.ts';
import { openRemoteProject, type RemoteProject } from './remote-project.ts';

export type TypeStatus =
  | { readonly phase: 'idle' | 'loading' | 'failed' }
  | { readonly phase: 'checked'; readonly diagnostics: readonly Diagnostic[] };

interface Loaded {
  project: RemoteProject;
  language: typeof import('./language.ts');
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
  #loading: Promise<Loaded> | undefined;
  #loaded: Loaded | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(packages: readonly ExamplePackage[], files: Files, ended: AbortSignal) {
    super({ phase: 'idle' });
    this.#aliases = aliasesOf(packages);
    this.#files = files;
    this.#ended = ended;
    ended.addEventListener('abort', () => this.#dispose());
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
  ): Promise<ReturnType<Queries[Name]> | undefined> {
    const files = this.#files;
    return (await this.#load()).project.query(files, name, ...args);
  }

  /** The type errors of the files as they are now. Rejects if TypeScript cannot be downloaded. */
  async typeErrors(): Promise<Diagnostic[]> {
    const files = this.#files;
    const { project } = await this.#load();
    const paths = Object.keys(files).filter(isTypeScript);
    const found = await Promise.all(paths.map((path) => project.query(files, 'diagnostics', path)));
    return found.flatMap((diagnostics) => diagnostics ?? []);
  }

  /** Underlines, completion and hover for an editor that shows the file at `path`. */
  lazyExtension(path: string): LazyExtension {
    const subscribe = (listener: () => void): (() => void) => this.subscribe(listener);
    return {
      onUse: () => this.state.phase === 'idle' && this.load(),
      subscribe,
      create: () =>
        this.#loaded?.language.languageFeatures({
          subscribe,
          query: async (state, name, ...args) => {
            if (!isTypeScript(path) || !Object.hasOwn(this.#files, path)) return undefined;
            const files = { ...this.#files, [path]: state.doc.toString() };
            return this.#loaded?.project.query(files, name, ...([path, ...args] as never));
          },
        }),
    };
  }

  /** Frees the worker's copy of this example. */
  #dispose(): void {
    clearTimeout(this.#timer);
    this.#loaded?.project.close();
    this.#loaded = undefined;
  }

  #load(): Promise<Loaded> {
    return (this.#loading ??= this.#start().catch((cause: unknown) => {
      this.#loading = undefined;
      this.emit({ phase: 'failed' });
      throw new Error('TypeScript could not be downloaded. Check your connection.', { cause });
    }));
  }

  async #start(): Promise<Loaded> {
    this.emit({ phase: 'loading' });
    const language = await import('./language.ts');
    const project = openRemoteProject(await language.connect(), this.#aliases);
    this.#loaded = { project, language };
    // Tells the editors to install their extensions. The phase lasts until every file is checked.
    this.emit({ phase: 'loading' });
    if (this.#ended.aborted) this.#dispose();
    this.#scheduleCheck();
    return { project, language };
  }

  #scheduleCheck(): void {
    clearTimeout(this.#timer);
    if (this.#loaded) this.#timer = setTimeout(() => void this.#checkAll(), checkAllDelayMs);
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
          diagnostics.push(...((await this.#loaded?.project.query(files, name, path)) ?? []));
        }
        if (this.#files !== files || this.#ended.aborted) return;
      }
      if (group.length > 0) this.emit({ phase: 'checked', diagnostics: [...diagnostics] });
    }
    this.#checked = files;
  }
}
