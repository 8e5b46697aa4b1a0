import type { ConsoleBridge } from './bridges/console.ts';
import { FrameDocument } from './frame-document.ts';
import { createGuards } from './guards.ts';
import { define, defining } from './modules/define.ts';
import { Linker, type Linked } from './modules/link.ts';
import { vendorNames } from '../protocol/vendor-names.ts';
import type { Vendor } from './modules/vendor.ts';
import { toProblem } from './problems.ts';
import type { Post, Problem, Program, ReactBuild } from '../protocol/messages.ts';
import { RunScope } from './run-scope.ts';
import { alwaysNeeded, Run, type RunEnvironment } from './run.ts';

/** `fatal` is false for an error that was caught and logged: the app is still standing. */
export type ProblemListener = (problem: Problem, fatal: boolean) => void;

/** Holds one run at a time, and sends whatever goes wrong in it to that run's listener. */
export class Stage {
  readonly document = new FrameDocument();
  readonly #linker = new Linker(define, vendorNames);
  readonly #vendor: Vendor;
  readonly #console: ConsoleBridge;
  readonly #environment: RunEnvironment;
  #run: Run | undefined;
  #listener: ProblemListener | undefined;

  constructor(vendor: Vendor, console: ConsoleBridge, post: Post) {
    this.#vendor = vendor;
    this.#console = console;
    console.onLoggedError = (problem) => this.#listener?.(problem, false);
    window.addEventListener('error', (event) => {
      event.preventDefault();
      // An event with no error is only a notice, such as ResizeObserver's.
      if (defining.active || (event.error === null && !event.lineno)) return;
      this.#uncaught(event.error, `${event.filename}:${event.lineno}`);
    });
    window.addEventListener('unhandledrejection', (event) => {
      event.preventDefault();
      this.#uncaught(event.reason);
    });

    const scope = new RunScope();
    const guards = createGuards(({ problem }) => {
      scope.stopAll();
      this.#listener?.(problem, true);
    });
    this.#environment = {
      document: this.document,
      scope,
      guards,
      post,
      onRenderError: (error, componentStack) => this.#uncaught(error, componentStack),
    };
  }

  get isEmpty(): boolean {
    return this.#run === undefined;
  }

  /** Compiles from `start` and downloads its libraries. The current run is not disturbed. */
  async prepare(program: Program, react: ReactBuild, start?: string): Promise<Linked> {
    const linked = this.#linker.link(program, start);
    await this.#vendor.load([...alwaysNeeded, ...linked.vendor], react);
    return linked;
  }

  /** Ends the current run. What it logs or throws on the way out is dropped. */
  async clear(): Promise<void> {
    this.#listener = undefined;
    this.#console.muted = true;
    await this.#run?.stop();
    this.#run = undefined;
    this.document.reset();
  }

  /** Begins a run on a cleared stage. */
  begin(react: ReactBuild, listener: ProblemListener): Run {
    this.#listener = listener;
    this.#console.muted = false;
    return (this.#run = new Run(this.#environment, this.#vendor.instantiate(react)));
  }

  #uncaught(thrown: unknown, hint?: string): void {
    const problem = toProblem(thrown, hint);
    this.#console.logUncaught(problem);
    this.#listener?.(problem, true);
  }
}
