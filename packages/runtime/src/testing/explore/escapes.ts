import type { Explorer } from './scenario.js';

const explanations = {
  callback: (name: string) =>
    `${name} answered through a callback, which cannot be held. Control a repository that returns a promise or an Observable instead.`,
  iterator: (name: string) =>
    `${name} is an async iterable, whose values cannot be held. Control a repository that returns an Observable instead: RxJS's from() makes one.`,
  frozen: (name: string) =>
    `${name} is read-only, so what it returns cannot be held. Do not freeze it in the fake, or pass its object through control().`,
  changed: (name: string) =>
    `The reply to ${name} was changed while it was held, which can hide a stale reply. Have the fake return a copy, such as structuredClone(value).`,
  slow: (name: string) =>
    `${name} had no reply ready when a timer fired, so it was never tried before that timer. Have the fake answer at once.`,
  realTime: (name: string) =>
    `${name} waited for real I/O, and timers that it started then were real and never tried. Load files and modules before exploring.`,
  uncontrolled: (name: string, { builder }: Explorer) =>
    `${name} awaited something that was not held. If that is a repository, wrap it in ${builder}: control(repository). If it is the bloc's own work, no order was missed.`,
};

export type EscapeKind = keyof typeof explanations;

const maxListed = 10;

/** What an exploration could not hold. Any of it means that some orders were never tried. */
export class Escapes {
  readonly #sentences = new Set<string>();
  readonly #explorer: Explorer;

  constructor(explorer: Explorer) {
    this.#explorer = explorer;
  }

  add(kind: EscapeKind, name: string): void {
    if (this.#sentences.size < maxListed)
      this.#sentences.add(explanations[kind](name, this.#explorer));
  }

  get warning(): string | undefined {
    if (this.#sentences.size === 0) return undefined;
    const heading = `${this.#explorer.name} could not try every order, so isExhaustive is false:`;
    return [heading, ...this.#sentences].join('\n- ');
  }
}
