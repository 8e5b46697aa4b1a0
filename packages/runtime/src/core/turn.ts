import type { AnyBloc } from './bloc-types.js';
import { mistake, reportError } from './observer.js';

const longestChain = 100_000;

/** How many causes lie behind what runs now. Shared, because a chain passes through many blocs. */
export const chain = { links: 0 };

export function isChainEndless(): boolean {
  return chain.links >= longestChain;
}

export function reportEndlessChain(bloc: AnyBloc, subject: string): void {
  reportError(bloc, mistake(bloc, `stopped an endless chain at "${subject}". Remove the cycle.`));
}

/** Lets one piece of work run at a time. The rest waits, first in, first out, and not on the stack. */
export class Turn {
  isTaken = false;
  #backlog: (() => void)[] | undefined;

  /** Runs `task` now if the turn is free. If not it waits, as a further link of the chain. */
  run(task: () => void): void {
    if (!this.isTaken) return this.hold(task);
    const links = chain.links + 1;
    (this.#backlog ??= []).push(() => {
      chain.links = links;
      task();
    });
  }

  /** Runs `task` now in any case, and makes other work wait until it is over. */
  hold(task: () => void): void {
    if (this.isTaken) return task();
    this.isTaken = true;
    try {
      task();
    } finally {
      this.end();
    }
  }

  /** Runs what has been waiting, then frees the turn. */
  end(): void {
    if (this.#backlog) this.#drain();
    else this.isTaken = false;
  }

  #drain(): void {
    const { links } = chain;
    try {
      for (let batch; (batch = this.#backlog);) {
        this.#backlog = undefined;
        for (const task of batch) task();
      }
    } finally {
      chain.links = links;
      this.isTaken = false;
    }
  }
}
