import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { getWorkStack, type Work } from './current-work.js';
import type { Cause } from './entry.js';

type Delivery = Extract<Work, { kind: 'delivery' }>;

/** The delivery that the running code belongs to, unless a handler has started within it. */
function findDelivery(): Delivery | undefined {
  const work = getWorkStack()
    .filter((each) => each && each.kind !== 'method')
    .at(-1);
  return work?.kind === 'delivery' ? work : undefined;
}

/** Works out which Action's listener, if any, added an event or called a Cubit. */
export class Causes {
  readonly #ofAction = new WeakMap<Message, Cause>();
  /** The cause of each event that waits for a busy bloc. */
  readonly #queued = new WeakMap<AnyBloc, Map<Message, Cause | undefined>>();
  /** The bloc that each Action's listeners last sent an event to, or called. */
  readonly #lastTarget = new WeakMap<object, AnyBloc>();

  noteAction(action: Message, cause: Cause): void {
    this.#ofAction.set(action, cause);
  }

  /** A busy bloc handles the event after the listener has returned, so the cause is kept until then. */
  noteQueued(bloc: AnyBloc, event: Message): void {
    const queued = this.#queued.get(bloc) ?? new Map<Message, Cause | undefined>();
    this.#queued.set(bloc, queued.set(event, this.#causeOf(findDelivery())));
  }

  ofEvent(bloc: AnyBloc, event: Message): Cause | undefined {
    const queued = this.#queued.get(bloc);
    const kept = queued?.get(event);
    return queued?.delete(event) ? kept : this.ofWork(bloc);
  }

  /** The cause of the work that `bloc` has just begun. */
  ofWork(bloc: AnyBloc): Cause | undefined {
    const delivery = findDelivery();
    const cause = this.#causeOf(delivery, bloc);
    if (cause && delivery) this.#lastTarget.set(delivery, bloc);
    return cause;
  }

  #causeOf(delivery: Delivery | undefined, starting?: AnyBloc): Cause | undefined {
    if (!delivery) return undefined;
    // While the listener's target is still busy, that bloc is the cause, not the Action.
    const target = this.#lastTarget.get(delivery);
    if (target && target !== starting && storeOf(target).eventQueue.isBusy) return undefined;
    return this.#ofAction.get(delivery.action);
  }
}
