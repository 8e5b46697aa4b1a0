import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import type { Escapes } from '../explore/escapes.js';

const nameOf = (bloc: AnyBloc, { type }: Message): string =>
  `${bloc.constructor.name}, in the handler of "${type}",`;

const awaitingEvents = (bloc: AnyBloc): Message[] =>
  [...(storeOf(bloc).running ?? [])].filter((run) => !run.watchers?.size).map((run) => run.event);

/**
 * Finds the handlers that emit after an `await` with no reply in between. One that waits for a reply
 * in any order is left out, since it is then likely to have read a cache.
 */
export class UnheldAwaits {
  readonly #unheld = new Set<string>();
  readonly #held = new Set<string>();
  /** The events of this move whose handlers have reached an `await`. */
  #awaiting = new WeakSet<Message>();

  onEvent(bloc: AnyBloc, event: Message): void {
    if (this.#held.has(nameOf(bloc, event))) return;
    // This is queued before the handler starts, so it runs before the handler resumes.
    void Promise.resolve().then(() => {
      if (awaitingEvents(bloc).includes(event)) this.#awaiting.add(event);
    });
  }

  onTransition(bloc: AnyBloc, event: Message): void {
    if (this.#awaiting.has(event)) this.#unheld.add(nameOf(bloc, event));
  }

  onSettled(blocs: Iterable<AnyBloc>): void {
    this.#awaiting = new WeakSet();
    for (const bloc of blocs) {
      for (const { event } of storeOf(bloc).running ?? []) this.#held.add(nameOf(bloc, event));
    }
  }

  addTo(escapes: Escapes): void {
    for (const name of this.#unheld) if (!this.#held.has(name)) escapes.add('uncontrolled', name);
  }
}
