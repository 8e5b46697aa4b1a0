// Runs an exercise's checks as the preview frame does, but in a unit test, which is far faster.
import { setImmediate as nextTask } from 'node:timers/promises';
import * as runtime from '@de-comp/runtime';
import * as reactDomClient from 'react-dom/client';
import { transform } from 'sucrase';
import { vi } from 'vitest';
import { resolveImport } from '../../../../playground/protocol/resolve.ts';
import { vendorNames } from '../../../../playground/protocol/vendor-names.ts';
import type { Check } from '../../../../shared/check.ts';
import type { Files } from '../../../../shared/example.ts';
import type { Exercise } from '../../../../shared/exercise.ts';
import { importedSpecifiers } from '../../../../shared/imports.ts';

type Program = Parameters<typeof resolveImport>[2];
type Exports = Record<string, unknown>;
type Factory = (
  require: (specifier: string) => Exports,
  exports: Exports,
  setTimeout: unknown,
) => void;

const libraries = new Map<string, Exports>();
const factories = new Map<string, Factory>();

// jsdom lacks these.
Object.assign(HTMLDialogElement.prototype, {
  showModal(this: HTMLDialogElement) {
    this.open = true;
  },
  close(this: HTMLDialogElement) {
    this.open = false;
  },
});
Element.prototype.scrollIntoView = () => {};

async function loadLibraries(files: Files): Promise<void> {
  const names = ['react/jsx-runtime', ...Object.values(files).flatMap(importedSpecifiers)];
  for (const name of names) {
    if (!vendorNames.includes(name) || libraries.has(name)) continue;
    libraries.set(name, { __esModule: true, ...(await import(/* @vite-ignore */ name)) });
  }
}

function compile(filePath: string, text: string): Factory {
  if (!factories.has(text)) {
    // As in a production build: the devtools play no part in a check.
    const { code } = transform(text.replaceAll('import.meta.env.DEV', 'false'), {
      filePath,
      transforms: filePath.endsWith('x')
        ? ['typescript', 'jsx', 'imports']
        : ['typescript', 'imports'],
      jsxRuntime: 'automatic',
      production: true,
      disableESTransforms: true,
    });
    factories.set(text, new Function('require', 'exports', 'setTimeout', code) as Factory);
  }
  return factories.get(text)!;
}

/**
 * The `setTimeout` of the checks' helpers. It moves the fake clock instead of waiting, and in long
 * strides, so a check that fails after half a second of looking at the page costs a few looks.
 */
function skipAhead(callback: () => void): void {
  void vi.advanceTimersByTimeAsync(100).then(callback);
}

/** One evaluation of a program's modules. Libraries are shared, so it undoes what it did to them. */
class Run {
  /** Rejects with the first error that would stop the preview. */
  readonly crashed: Promise<never>;
  readonly #program: Program;
  readonly #modules = new Map<string, Exports>();
  readonly #cleanUps: (() => void)[] = [];
  readonly #libraries: Map<string, Exports>;

  constructor(program: Program) {
    this.#program = program;
    // Only the checks move this clock, so the machine's speed decides no result.
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'],
    });
    document.body.innerHTML = '<div id="root"></div>';
    localStorage.clear();
    sessionStorage.clear();

    let crash: (error: unknown) => void;
    this.crashed = new Promise((_, reject) => (crash = reject));
    const onError = (event: ErrorEvent): void => {
      event.preventDefault();
      crash(event.error);
    };
    window.addEventListener('error', onError);
    this.#cleanUps.push(() => window.removeEventListener('error', onError));

    const observeBlocs: typeof runtime.observeBlocs = (observer) => {
      const remove = runtime.observeBlocs(observer);
      this.#cleanUps.push(remove);
      return remove;
    };
    const createRoot: typeof reactDomClient.createRoot = (container) => {
      const root = reactDomClient.createRoot(container, { onUncaughtError: crash });
      this.#cleanUps.push(() => root.unmount());
      return root;
    };
    observeBlocs({ onCreate: (bloc) => this.#cleanUps.push(() => bloc.close()) });
    this.#libraries = new Map(libraries)
      .set('@de-comp/runtime', { ...runtime, observeBlocs })
      // Its recorder cannot be removed, and tells files apart by stack frames, which here are alike.
      .set('@de-comp/runtime/devtools', { recordRequests: (repository: object) => repository })
      .set('react-dom/client', { ...reactDomClient, createRoot });
  }

  import(file: string): Exports {
    const known = this.#modules.get(file);
    if (known) return known;
    const exports: Exports = {};
    this.#modules.set(file, exports);
    if (file.endsWith('.css')) return exports;
    const require = (specifier: string): Exports => {
      const target = resolveImport(specifier, file, this.#program, vendorNames);
      return 'file' in target ? this.import(target.file) : this.#libraries.get(specifier)!;
    };
    compile(file, this.#program.files[file]!)(
      require,
      exports,
      file.startsWith('checks/') ? skipAhead : setTimeout,
    );
    return exports;
  }

  async end(): Promise<void> {
    for (const cleanUp of this.#cleanUps.toReversed()) cleanUp();
    await nextTask();
    vi.useRealTimers();
  }
}

/** What the first failing check tells the reader, if one fails. Throws if the code cannot load. */
export async function firstFailure(exercise: Exercise, files: Files): Promise<string | undefined> {
  const program = { ...exercise.start, files: { ...files, ...exercise.checks.files } };
  await loadLibraries(program.files);

  for (let index = 0, total = 1; index < total; index++) {
    const run = new Run(program);
    const start = async (): Promise<void> => {
      run.import(program.entry);
      for (let tasks = 0; tasks < 3; tasks++) await nextTask();
    };
    const load = async <Loaded>(file: string): Promise<Loaded> => run.import(file) as Loaded;
    const attempt = (async () => {
      const checks = run.import(exercise.checks.entry).default as Check[];
      total = checks.length;
      await checks[index]!.run({ start, load });
    })();
    try {
      await Promise.race([run.crashed, attempt]);
    } catch (error) {
      // After a crash the check is still looking at the page, which the next run will use.
      await attempt.catch(() => {});
      if (error instanceof SyntaxError) throw error;
      return (error as Error).message;
    } finally {
      await run.end();
    }
  }
  return undefined;
}
