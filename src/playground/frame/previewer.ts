import type { Post, Problem, Program } from '../protocol/messages.ts';
import type { ConsoleBridge } from './bridges/console.ts';
import { nextTask } from './natives.ts';
import { toProblem } from './problems.ts';
import type { Run } from './run.ts';
import type { Stage, WrapVendor } from './stage.ts';

/** The first problem of each sort while a program starts or is updated. */
interface EarlyProblems {
  fatal?: Problem;
  logged?: Problem;
}

const problemsPerEdit = 20;

/** Shows the reader's program, or the last one that worked while theirs does not. */
export class Previewer {
  readonly #stage: Stage;
  readonly #console: ConsoleBridge;
  readonly #post: Post;
  readonly #wrapVendor: WrapVendor;
  #lastGood: Program | undefined;
  #early: EarlyProblems | undefined;
  #postedProblems = 0;

  constructor(stage: Stage, console: ConsoleBridge, post: Post, wrapVendor: WrapVendor) {
    this.#stage = stage;
    this.#console = console;
    this.#post = post;
    this.#wrapVendor = wrapVendor;
  }

  /** Resolves to what went wrong at once. Later problems are posted as they happen. */
  async show(sent: Program): Promise<Problem | undefined> {
    this.#postedProblems = 0;
    try {
      const program = await this.#stage.withFiles(sent);
      const { run } = this.#stage;
      const problems =
        (run && (await this.#update(run, program))) ?? (await this.#restart(program));
      this.#stage.preloadCompiler();
      if (!problems.fatal) this.#lastGood = program;
      return problems.fatal ?? problems.logged;
    } catch (error) {
      return toProblem(error);
    } finally {
      const isShowing = this.#stage.run?.isBroken === false;
      if (!isShowing && this.#lastGood) await this.#restart(this.#lastGood, true);
    }
  }

  /** Resolves to undefined if the edit needs a restart. */
  async #update(run: Run, program: Program): Promise<EarlyProblems | undefined> {
    const linked = await run.link(program);
    const early: EarlyProblems = (this.#early = {});
    // The errors of half-typed code would fill the console, which a hot update does not clear.
    this.#stage.logsUncaught = false;
    this.#console.resetAllowance();
    try {
      if ((await run.update(program, linked)) === 'needs-restart') return undefined;
      await nextTask();
      return early;
    } finally {
      this.#early = undefined;
      this.#stage.logsUncaught = true;
      this.#console.flush();
    }
  }

  async #restart(program: Program, isFallback = false): Promise<EarlyProblems> {
    await this.#stage.prepare(program);
    const { scrollX, scrollY } = window;
    await this.#stage.clear();
    this.#console.flush();
    this.#post({ type: 'started', keepConsole: isFallback });
    if (!isFallback) this.#console.reset();

    const early: EarlyProblems = (this.#early = {});
    const run = this.#stage.begin(
      program,
      (problem, fatal) => this.#onProblem(problem, fatal),
      this.#wrapVendor,
    );
    // The console keeps what the broken code logged, not what the fallback logs while starting.
    this.#console.muted = isFallback;
    await run.start();
    if (early.fatal) run.isBroken = true;
    this.#early = undefined;
    this.#console.muted = false;
    this.#console.flush();
    window.scrollTo(scrollX, scrollY);
    return early;
  }

  #onProblem(problem: Problem, fatal: boolean): void {
    if (this.#early) this.#early[fatal ? 'fatal' : 'logged'] ??= problem;
    else if (this.#postedProblems++ < problemsPerEdit) this.#post({ type: 'problem', problem });
  }
}
