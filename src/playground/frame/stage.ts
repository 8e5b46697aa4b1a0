import type { Post, Problem, Program } from '../protocol/messages.ts';
import { alwaysNeeded, vendorNames } from '../protocol/vendor-names.ts';
import { precompiledName, scriptCompilerName } from '../protocol/vendor-manifest.ts';
import type { ConsoleBridge } from './bridges/console.ts';
import type { Emit } from './compiler/compile-script.ts';
import { FrameDocument } from './frame-document.ts';
import { createGuards } from './guards.ts';
import { define } from './modules/define.ts';
import type { Linked, Precompiled } from './modules/definition.ts';
import { Linker } from './modules/link.ts';
import type { RequireVendor, Vendor } from './modules/vendor.ts';
import { nextTask, tellWatchdog } from './natives.ts';
import { toProblem } from './problems.ts';
import { RunScope } from './run-scope.ts';
import { Run, type RunEnvironment } from './run.ts';

/** `fatal` is false for an error that was caught and logged: the app is still standing. */
export type ProblemListener = (problem: Problem, fatal: boolean) => void;

/** Changes the libraries that the reader's code gets. */
export type WrapVendor = (require: RequireVendor) => RequireVendor;

/** Holds one run at a time, and sends whatever goes wrong in it to that run's listener. */
export class Stage {
  readonly document = new FrameDocument();
  /** Whether uncaught errors go to the console as well as to the listener. */
  logsUncaught = true;
  /** Tests run without the inspector, as they do in a download. */
  isInspected = true;
  readonly #vendor: Vendor;
  readonly #console: ConsoleBridge;
  readonly #environment: RunEnvironment;
  #run: Run | undefined;
  #listener: ProblemListener | undefined;

  constructor(vendor: Vendor, emit: Emit, console: ConsoleBridge, post: Post) {
    this.#vendor = vendor;
    this.#console = console;
    console.onLoggedError = (problem) => this.#listener?.(problem, false);
    window.addEventListener('error', (event) => {
      // `exploreView` makes it the failure of an order, or expects it.
      if (Symbol.for('@de-comp/runtime/isExploringView') in globalThis) return;
      event.preventDefault();
      // An event with no error is only a notice, such as ResizeObserver's.
      if (event.error === null && !event.lineno) return;
      this.#report(event.error, true, `${event.filename}:${event.lineno}`);
    });
    window.addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      this.#report(event.reason, true);
    });

    const scope = new RunScope();
    const guards = createGuards({
      onRunaway: ({ problem }) => {
        scope.stopAll();
        if (this.#run) this.#run.isBroken = true;
        this.#listener?.(problem, true);
      },
      onBusy: () => tellWatchdog('busy'),
    });
    const loadVendor = (name: string): Promise<unknown> => this.#loadVendor(name);
    this.#environment = {
      document: this.document,
      scope,
      guards,
      linker: new Linker({ vendorNames, emit, define, loadVendor }),
      post,
      prepare: (program, entry, others) => this.#link(program, entry, others),
      onError: (error, fatal, componentStack) => this.#report(error, fatal, componentStack),
    };
  }

  get run(): Run | undefined {
    return this.#run;
  }

  /** A program that came without files is the site's own example, whose source is on its way. */
  async withFiles(program: Program): Promise<Program> {
    if (program.entry in program.files) return program;
    const { files, packages } = (await this.#loadVendor(
      precompiledName(program.entry),
    )) as Precompiled;
    return { ...program, files, packages };
  }

  /** Compiles from `start`, a path or a package's name. The current run is not disturbed. */
  async prepare(program: Program, start = program.entry): Promise<void> {
    await this.#link(program, this.#environment.linker.find(program, start));
  }

  /** The style sheets that these files import, in the order of the cascade. It runs none of them. */
  async stylesOf(program: Program, paths: string[]): Promise<string> {
    const sheets = new Map<string, string>();
    for (const path of paths) {
      // The preview and the tests report a file that does not compile.
      const linked = await this.#environment.linker.link(program, path).catch(() => undefined);
      const visit = async (id: string): Promise<void> => {
        const module = linked?.modules.get(id);
        if (!module || sheets.has(id)) return;
        const { definition, targets } = module;
        const isLibrarySheet = 'vendor' in definition && id.endsWith('.css');
        const library = isLibrarySheet && ((await this.#loadVendor(id)) as { default: string });
        sheets.set(id, library ? library.default : ('css' in definition && definition.css) || '');
        for (const target of targets.values()) await visit(target);
      };
      await visit(path);
    }
    return [...sheets.values()].join('\n');
  }

  /** Downloads the compiler, which unedited files do not need, so that the first edit need not wait. */
  preloadCompiler(): void {
    // A failure is reported when the compiler is needed.
    this.#vendor.load([scriptCompilerName]).catch(() => {});
  }

  /** Ends the current run. What it logs or throws on the way out is dropped. */
  async clear(): Promise<void> {
    this.#listener = undefined;
    this.#console.muted = true;
    // After a loop was stopped, the guards throw until the next task, even in the app's clean-up.
    if (this.#run?.isBroken) await nextTask();
    await this.#run?.stop().catch(() => {});
    this.#run = undefined;
    this.document.reset();
  }

  /** Begins a run on a cleared stage, once a `prepare` has succeeded. */
  begin(program: Program, listener: ProblemListener, wrap: WrapVendor = (require) => require): Run {
    this.#listener = listener;
    this.#console.muted = false;
    const requireVendor = wrap(this.#vendor.instantiate(this.#environment.guards));
    return (this.#run = new Run(this.#environment, program, requireVendor, this.isInspected));
  }

  async #loadVendor(name: string): Promise<unknown> {
    if (!this.#vendor.has(name)) return undefined;
    await this.#vendor.load([name]);
    return this.#vendor.instantiate(this.#environment.guards)(name);
  }

  async #link(program: Program, entry: string, others?: string[]): Promise<Linked> {
    const linked = await this.#environment.linker.link(program, entry, others);
    const imported = [...linked.modules.values()].flatMap(({ definition }) =>
      'vendor' in definition ? [definition.vendor] : [],
    );
    // In one step, so that the small libraries are parsed while React is still on its way.
    await this.#vendor.load([...alwaysNeeded, ...imported]);
    return linked;
  }

  #report(thrown: unknown, fatal: boolean, hint?: string): void {
    const problem = toProblem(thrown, hint);
    if (fatal && this.logsUncaught) this.#console.logUncaught(problem);
    this.#listener?.(problem, fatal);
  }
}
