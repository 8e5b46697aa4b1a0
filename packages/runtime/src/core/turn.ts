import type { AnyBloc } from './bloc-types.js';
import { mistake, reportError } from './observer.js';

const longestChain = 100_000;

/** How many causes lie behind what runs now. Shared, because a chain passes through many blocs. */
export const chain = { links: 0 };

/** Says whether the chain is at its limit, and reports it if so. */
export function chainIsEndless(bloc: AnyBloc, subject: string): boolean {
  if (chain.links < longestChain) return false;
  reportError(
    bloc,
    mistake(
      bloc,
      `stopped an endless chain at "${subject}" after 100,000 links. Look for a handler or listener that answers its own effect.`,
    ),
  );
  return true;
}

/** Lets one piece of work run at a time. The rest waits, first in, first out, and not on the stack. */
export class Turn {
  isTaken = false;
  #backlog: (() => void)[] | undefined;

  /** Runs `task` now if the turn is free, else when it ends. A wait is one link of the chain. */
  run(task: () => void): void {
    const links = chain.links + (this.isTaken ? 1 : 0);
    (this.#backlog ??= []).push(() => {
      chain.links = links;
      task();
    });
    if (this.take()) this.end();
  }

  /** Returns whether the turn was free. If so, the caller must `end` it. */
  take(): boolean {
    return !this.isTaken && (this.isTaken = true);
  }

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
