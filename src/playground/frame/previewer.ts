import type { ConsoleBridge } from './bridges/console.ts';
import type { Linked } from './modules/link.ts';
import { toProblem } from './problems.ts';
import type { Post, Problem, Program, ReactBuild } from '../protocol/messages.ts';
import type { Stage } from './stage.ts';

interface Ready {
  linked: Linked;
  react: ReactBuild;
}

const problemsPerRun = 20;

/** Shows the reader's program, or the last one that started while theirs does not. */
export class Previewer {
  readonly #stage: Stage;
  readonly #console: ConsoleBridge;
  readonly #post: Post;
  #lastGood: Ready | undefined;

  constructor(stage: Stage, console: ConsoleBridge, post: Post) {
    this.#stage = stage;
    this.#console = console;
    this.#post = post;
  }

  /** Resolves to what went wrong while starting. Later problems are posted as they happen. */
  async show(program: Program, react: ReactBuild): Promise<Problem | undefined> {
    let next: Ready;
    try {
      next = { linked: await this.#stage.prepare(program, react), react };
    } catch (error) {
      if (this.#stage.isEmpty) await this.#showLastGood();
      return toProblem(error);
    }

    const { fatal, logged } = await this.#start(next, true);
    if (fatal) await this.#showLastGood();
    else this.#lastGood = next;
    return fatal ?? logged;
  }

  async #showLastGood(): Promise<void> {
    if (this.#lastGood) await this.#start(this.#lastGood, false);
  }

  async #start(
    { linked, react }: Ready,
    isNew: boolean,
  ): Promise<{ fatal?: Problem; logged?: Problem }> {
    const { scrollX, scrollY } = window;
    await this.#stage.clear();
    this.#console.flush();
    this.#post({ type: 'started', keepConsole: !isNew });
    if (isNew) this.#console.resetAllowance();

    const early: { fatal?: Problem; logged?: Problem } = {};
    let starting = true;
    let posted = 0;
    const run = this.#stage.begin(react, (problem, fatal) => {
      if (starting) early[fatal ? 'fatal' : 'logged'] ??= problem;
      else if (posted++ < problemsPerRun) this.#post({ type: 'problem', problem });
    });
    // The console keeps what the broken code logged, not what its stand-in logs while starting.
    this.#console.muted = !isNew;
    await run.start(linked);
    this.#console.muted = starting = false;
    this.#console.flush();
    window.scrollTo(scrollX, scrollY);
    return early;
  }
}
