import type { Extension } from '@codemirror/state';
import type { ExamplePackage, Files } from '../../../../shared/example.ts';
import { changesBetween, openChecker, type Checker } from './checker.ts';
import { loadOnFirstUse } from './extensions/load-on-first-use.ts';
import { aliasesOf, isTypeScript, type Diagnostic } from '../../../protocol/worker-api.ts';

export type TypeStatus =
  | { readonly phase: 'idle' | 'loading' | 'failed' }
  | { readonly phase: 'checked'; readonly diagnostics: readonly Diagnostic[] };

/** TypeScript for one playground. Nothing is downloaded until `load`, or an editor's first use. */
export interface TypeChecking {
  /** Takes all of the example's files, whenever any of them changes. */
  setFiles(files: Files): void;
  /** Diagnostics, completion and hover for an editor that shows the file at `getPath()`. */
  extension(getPath: () => string): Extension;
  /** Starts TypeScript, or tries again after a failure. */
  load(): void;
  getStatus(): TypeStatus;
  /** Calls `listener` when the status changes. */
  subscribe(listener: () => void): () => void;
  /** Frees the worker's memory of this example. The next use starts afresh. */
  dispose(): void;
}

type Language = typeof import('./language.ts');

/** The open file is checked at once; the others wait for a pause in typing. */
const wholeCheckDelay = 600;

/** Sandpack starts its paths with a slash. */
const withoutSlash = (path: string): string => path.replace(/^\//, '');

export function createTypeChecking(packages: readonly ExamplePackage[]): TypeChecking {
  const aliases = aliasesOf(packages);
  const listeners = new Set<() => void>();
  let files: Files = {};
  let status: TypeStatus = { phase: 'idle' };
  let loaded: { checker: Checker; language: Language } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function setStatus(next: TypeStatus): void {
    status = next;
    for (const listener of listeners) listener();
  }

  /** Goes file by file, so that completion never waits long and an edit ends a stale check. */
  async function checkAll(): Promise<void> {
    const [checked, checker] = [files, loaded?.checker];
    const diagnostics: Diagnostic[] = [];
    for (const path of Object.keys(checked).filter(isTypeScript)) {
      diagnostics.push(...((await checker?.ask(checked, 'diagnostics', path)) ?? []));
      if (files !== checked || loaded?.checker !== checker) return;
    }
    setStatus({ phase: 'checked', diagnostics });
  }

  function scheduleCheck(): void {
    clearTimeout(timer);
    if (loaded) timer = setTimeout(checkAll, wholeCheckDelay);
  }

  async function load(): Promise<void> {
    if (loaded || status.phase === 'loading') return;
    const loading: TypeStatus = { phase: 'loading' };
    setStatus(loading);
    try {
      const language = await import('./language.ts');
      const worker = await language.connect();
      if (status !== loading) return;
      loaded = { checker: openChecker(worker, aliases), language };
      // Wakes the editors. The phase stands until every file has been checked.
      setStatus(loading);
      scheduleCheck();
    } catch {
      if (status === loading) setStatus({ phase: 'failed' });
    }
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  return {
    load,
    subscribe,
    getStatus: () => status,

    setFiles(given) {
      const entries = Object.entries(given).map(([path, text]) => [withoutSlash(path), text]);
      const next: Files = Object.fromEntries(entries);
      if (Object.keys(changesBetween(files, next)).length === 0) return;
      files = next;
      scheduleCheck();
    },

    extension: (getPath) =>
      loadOnFirstUse({
        onUse: () => status.phase === 'idle' && load(),
        subscribe,
        create: () =>
          loaded?.language.languageFeatures({
            subscribe,
            async ask(state, question, ...args) {
              const path = withoutSlash(getPath());
              if (!isTypeScript(path) || !Object.hasOwn(files, path)) return undefined;
              // The editor is ahead of `setFiles`, which waits for a render.
              const current = { ...files, [path]: state.doc.toString() };
              return loaded?.checker.ask(current, question, ...([path, ...args] as never));
            },
          }),
      }),

    dispose() {
      clearTimeout(timer);
      loaded?.checker.close();
      loaded = undefined;
      setStatus({ phase: 'idle' });
    },
  };
}
