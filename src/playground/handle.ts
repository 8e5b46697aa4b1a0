// Every page with a playground loads this file at once, so it stays small and imports the rest late.
import type { Changes } from '../shared/changes.ts';
import type { Example, Files } from '../shared/example.ts';
import type { CheckReport, ChecksModule } from './protocol/messages.ts';
import type { Diagnostic } from './protocol/worker-api.ts';
import { downloadJson } from '../shared/download.ts';
import { readConfig } from './page/config.ts';
import type { Replacer } from './page/files/earlier-code.ts';
import { hasOtherCode } from './page/files/link-address.ts';
import type { TextReference } from './page/open-from-text.ts';
import { fetchAsset } from './page/preview/assets.ts';

export { forwardStrayLink } from './page/files/link-address.ts';
export { PageStorage } from './page/files/page-storage.ts';
export type { CheckReport, CheckResult } from './protocol/messages.ts';
export type { Diagnostic };

/** How the rest of a page, such as an exercise, talks to its playground. */
export interface PlaygroundHandle {
  /** The example as it was before any edit. It changes when the reader opens another version. */
  readonly example: Example;
  files(): Files;
  /** Hears of each change to the files. Returns the function that unsubscribes. */
  subscribe(listener: (files: Files) => void): () => void;
  /** Swaps all files, and shows `notice` with a button that undoes it. With `by`, keeps a copy. */
  replaceFiles(files: Files, notice: string, by?: Replacer): void;
  openFile(path: string, line?: number): void;
  /** Opens a file that the page's text refers to, and offers the way back. */
  openFromText(reference: TextReference): Promise<void>;
  /** The reader's own changes, as they were when the solution last replaced them. */
  attempt(): Changes | undefined;
  /** Runs hidden checks against the current files, in the frame. Never rejects. */
  runChecks(checks: ChecksModule): Promise<CheckReport>;
  /** The current files' type errors. Loads TypeScript, and rejects if it cannot be downloaded. */
  typeErrors(): Promise<Diagnostic[]>;
}

/** The element with `data-playground`. */
export interface PlaygroundRoot extends HTMLElement {
  /** Set once loading has begun. */
  playground?: Promise<PlaygroundHandle>;
}

async function load(root: PlaygroundRoot): Promise<PlaygroundHandle> {
  const config = readConfig(root);
  root.dataset.status = 'running';
  try {
    if (import.meta.env.DEV) await import('./page/dev-setup.ts');
    const starter = import('./page/start.ts');
    const assets = [config.runner, ...config.preload].map((file) =>
      fetchAsset(config.assets + file),
    );
    // An unedited example runs without its source, so that can wait, as the fonts and the editor do.
    const compiledEntry = hasOtherCode(config.id) ? undefined : config.compiledEntry;
    const first = Promise.allSettled([starter, ...assets]);
    const source = Promise.resolve(compiledEntry && first).then(() =>
      downloadJson<Example>(config.src),
    );
    const editor = Promise.allSettled([first, compiledEntry ?? source])
      // See `holdFonts` in `route-data.ts`.
      .then(() => delete document.documentElement.dataset.fonts)
      .then(() => import('./page/mount.tsx'));
    // `start` reports these failures, if it gets that far.
    void Promise.allSettled([source, editor]);
    return await (await starter).start(root, { ...config, compiledEntry }, source, editor);
  } catch (error) {
    root.dataset.status = 'error';
    root.playground = undefined;
    throw error;
  }
}

/** The playground at `root`, loaded now if it is not yet. After a failure, a new call tries again. */
export function playgroundHandle(root: PlaygroundRoot): Promise<PlaygroundHandle> {
  return (root.playground ??= load(root));
}
